import { readdirSync, readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { fixture } from "../../support/cli.js";
import { ALDER, BIRCH, readFleet } from "../../support/files.js";

const HEADER = "id,type,capacity,speed,availableDay,transitDays\n";
const [A, B] = ["Alder,RO/RO,150000,20,7,8\n", "Birch,FSS,200000,16.6,5,6\n"];
const TABLE = HEADER + A + B;
const BOTH = { value: [ALDER, BIRCH], warnings: [] };

describe("one fleet, saved many ways", () => {
  const saved = (name) => readFleet(readFileSync(fixture(`files/${name}`)), name);
  const names = readdirSync(fixture("files")).filter((name) => /^(same|clean|saved)/.test(name));

  test.each(names)("%s gives the five ships", async (name) => {
    expect((await saved(name)).value.map(Object.values)).toEqual([
      ["Alder", "RO/RO", 150000, 20, 7, 8],
      ["Belle Île", "RO/RO", 141843, 16.6, 8, 10],
      ["Cedar, II", "LMSR", 387662, 24, 5, 7],
      ["Dogwood", "FSS", 206963, 27, 7, 6],
      ["Elm", "RO/RO", 112471, 21.5, 5, 8],
    ]);
  });

  test.each([
    ["refuse-blank-capacity.csv", "row 5, column C: capacity is blank."],
    ["refuse-duplicate-ship.csv", 'row 7, column A: id is a duplicate: "Alder" is also in row 2.'],
    ["refuse-unknown-type.csv", 'row 6, column B: type is "Tanker", an unknown type'],
  ])("%s is refused with its row, column and cause", async (name, cause) => {
    expect((await saved(name)).problems).toEqual([expect.stringContaining(`${name}, ${cause}`)]);
  });
});

describe("the text of a table", () => {
  test.each([
    ["UTF-16 with a mark", iconv.encode(TABLE, "utf-16be", { addBOM: true })],
    ["UTF-16 without a mark", iconv.encode(TABLE, "utf-16le")],
    ["UTF-32", iconv.encode(TABLE, "utf-32le", { addBOM: true })],
    ["doubled carriage returns", TABLE.replaceAll("\n", "\r\r\n")],
    ["a Ctrl-Z at the end", `${TABLE}\x1a`],
    ["a byte-order mark that was once misread", `ï»¿${TABLE}`],
    ["no last line end", TABLE.trim()],
    ["bars", TABLE.replaceAll(",", "|")],
    ["aligned columns", TABLE.replaceAll(",", "    ")],
    ["a declared separator", `sep=~\n${TABLE.replaceAll(",", "~")}`],
    ["every cell quoted", TABLE.replace(/[^,\n]+/g, '"$&"')],
    ["every line in one cell", TABLE.replace(/.+/g, '"$&"')],
    [
      "a Markdown table",
      `${HEADER}---,--:,--,--,--,--\n${A}${B}`.replace(/.+/g, "| $& |").replaceAll(",", " | "),
    ],
    ["a code fence", `\`\`\`csv\n${TABLE}\`\`\`\n`],
    ["titles and blank rows", `UNCLASSIFIED\nSurge fleet, 2026\n,,,\n\n${HEADER}\n${A},,,,,\n${B}`],
    ["more blank rows below than there may be ships", TABLE + ",,,,,\n".repeat(20_000)],
    [
      "a distance beside its transit days",
      TABLE.replace(/(?<=\d)\n/g, ",9000\n").replace("\n", ",Distance\n"),
    ],
    ["another table beside it", `${HEADER.trim()},,Type,Day 1\n${A.trim()},,LMSR,0.4\n${B}`],
  ])("may have %s", async (_, content) => {
    expect(await readFleet(content)).toEqual(BOTH);
  });

  test("in Windows-1252 is read, with a warning that shows a name", async () => {
    const { value, warnings } = await readFleet(
      iconv.encode(TABLE.replace("Alder", "CAFÉ’S Île"), "windows-1252"),
    );
    expect(value[0].id).toBe("CAFÉ’S Île");
    expect(warnings).toEqual([expect.stringMatching(/Windows-1252. If "CAFÉ’S Île" looks wrong/)]);
  });

  test("in UTF-8 keeps its accents when an older program has added a line", async () => {
    const parts = [
      Buffer.from(HEADER + A.replace("Alder", "Été")),
      Buffer.from(B.replace("Birch", "Île"), "latin1"),
    ];
    expect((await readFleet(Buffer.concat(parts))).value.map(({ id }) => id)).toEqual(["Été", "Île"]);
  });

  test('keeps the zeros of ="007" and the quotes of "The ""Ash"""', async () => {
    const { value } = await readFleet(TABLE.replace("Alder", '="007"').replace("Birch", '"The ""Ash"""'));
    expect(value.map(({ id }) => id)).toEqual(["007", 'The "Ash"']);
  });
});

describe("a header", () => {
  test.each([
    "Ship #,Ship type,Capacity (ft2),Speed (knots),First day available,One-way transit time (days)",
    "VESSEL_NAME,CLASS,DECK_AREA_SQFT,SPEED_KTS,READY_DAY,SAIL_DAYS",
    'Name,Type,"Sq. Ft.\nCapacity",Knots,Avail. day,Transit [d]',
    "Ship¹,Type,Capacity²,Speed (kn)³,Available day*,Days to destination⁴",
    "Ship,Type,Capacity,Speed,Available,Transit\n,,sq ft,kn,day,days",
    ",,Size,,Days,\nShip,Type,sq ft,Speed,Available,Transit",
  ])("may be %j", async (header) => {
    expect(await readFleet(`${header}\n${A}${B}`)).toEqual(BOTH);
  });

  test("may have its columns in any order, among others", async () => {
    const table = "No.,Transit,Flag,Available,Speed,Capacity,Type,Ship\n1,8,US,7,20,150000,ro ro,Alder\n";
    expect((await readFleet(table)).value).toEqual([ALDER]);
  });

  // A foot is 0.3048 m, so 9290.304 m² is 100,000 sq ft.
  test.each([
    ["Capacity (m²)", "9290.304"],
    ["Capacity (metres²)", "9290.304"],
    ["CapacityM²", "9290.304"],
    ["Capacity (m²)¹", "9290.304"],
    ["capacity_sqm", "9290.304"],
    ["Deck area in square metres", '"9,290.304"'],
    ["Capacity", "9290.304 m2"],
    ["Capacity (m2)", "100000 sq ft"],
    ["Capacity (KSF)", "100"],
    ["Capacity ('000 sq ft)", "100"],
    ["Capacity (000s of sq ft)", "100"],
    ["Capacity", "100K"],
    ["Capacity", "1.0E+05"],
    ["Capacity", "100'000"],
    ["Capacity", "100\u202f000"],
    ["Capacity", '" 100,000 "'],
  ])("of %s makes %s 100,000 sq ft", async (title, cell) => {
    const { value } = await readFleet(`id,type,${title},availableDay,transitDays\nA,FSS,${cell},7,8\n`);
    expect(value[0].capacity).toBeCloseTo(100000, 6);
  });

  test("in km/h gives knots", async () => {
    const { value } = await readFleet(HEADER.replace("speed", "Speed (km/h)") + A.replace(",20,", ",37.04,"));
    expect(value[0].speed).toBeCloseTo(20, 9);
  });

  test("that sealift does not know can be named in the scenario", async () => {
    const ships = { file: "fleet.csv", columns: { capacity: "Fläche (m²)" } };
    const table = HEADER.replace("capacity", "Fläche (m²)") + A.replace("150000", "9290.304");
    expect((await readFleet(table, "fleet.csv", { ships })).value[0].capacity).toBeCloseTo(100000, 6);
  });
});

describe("a number with one separator and three digits after it", () => {
  const capacities = async (separator, rows) => {
    const lines = [["id", "type", "capacity", "speed", "availableDay", "transitDays"]].concat(
      rows.map(([capacity, speed], id) => [id, "FSS", capacity, speed, 7, 8]),
    );
    const { value, problems } = await readFleet(lines.map((cells) => cells.join(separator)).join("\n"));
    return value?.map(({ capacity }) => capacity) ?? problems;
  };

  test("is read in the only way that makes a ship", async () => {
    expect(await capacities(";", [["150.000", 20]])).toEqual([150000]);
    expect(await capacities("\t", [["150,000", 20]])).toEqual([150000]);
  });

  test("follows the other numbers of its column", async () => {
    expect(
      await capacities(";", [
        ["150,125", 20],
        ["141.843,5", 20],
      ]),
    ).toEqual([150.125, 141843.5]);
  });

  test("is refused, with the way out, when the table's other numbers disagree with good sense", async () => {
    expect(await capacities(";", [["150.000", "16.6"]])).toEqual([
      'fleet.csv, row 2, column C: capacity is "150.000", which could mean 150 or 150000. Write it as 150 or as 150000.',
    ]);
  });
});

describe("rows that are no ships", () => {
  test.each([
    "Total,,350000,,,",
    'FLEET TOTAL:,,"350,000"',
    "Total,2,350000,18.3,6,7",
    "2 ships,,350000,,,",
    ",,350000,,,",
    ",FSS Total,350000,,,",
  ])("%j is left out, since it agrees with the ships above", async (rows) => {
    expect(await readFleet(`${TABLE}${rows}\n`)).toEqual(BOTH);
  });

  test.each([
    [
      "Total,,400000,,,",
      'row 4 was left out as a total, but it says 400,000 where the rows above add up to 350,000: "Total".',
    ],
    [
      "Average,,175000,18.3,6,7\nMax,,200000,20,7,8",
      'rows 4 to 5 were left out as a summary of other rows: "Average".',
    ],
    [
      ",,0,,,#DIV/0!\n0,0,0,0,0,0",
      "rows 4 to 5 were left out as zeros or errors, which formulas give when they have no real saved value.",
    ],
    [HEADER.toUpperCase(), 'row 4 was left out as a repeated header: "ID".'],
    ["Source: made up\nUNCLASSIFIED", 'rows 4 to 5 were left out as a note: "Source: made up".'],
    [",,,,,,,FSS,0.4", 'row 4 was left out as being outside the columns that are read: "FSS".'],
    ["Reserve ships", 'row 4 was left out as a note: "Reserve ships".'],
    ["\nBerths,6", 'row 5 was left out as a note: "Berths".'],
    ["\nType,Day 1,Day 2\nFSS,0.4,0.65", 'rows 5 to 6 were left out as another table: "Type".'],
  ])("%j is left out with a warning", async (rows, warning) => {
    expect(await readFleet(`${TABLE}${rows}\n`)).toEqual({ ...BOTH, warnings: [`fleet.csv: ${warning}`] });
  });

  test.each(["Total Eclipse", "Max", "Note", "#7", "(Ash)"])("a ship may be called %s", async (id) => {
    expect(await readFleet(TABLE.replace("Birch", id))).toEqual({
      ...BOTH,
      value: [ALDER, { ...BIRCH, id }],
    });
  });
});

describe("a table is read with a warning", () => {
  const withColumn = (title, cell) => `${HEADER.trim()},${title}\n${A.trim()},${cell}\n`;

  test.each([
    ["a 150 sq ft ship", TABLE.replace("150000", "150"), /implausibly small.*"Alder" \(150 sq ft\)/],
    ["a ship at 90 knots", TABLE.replace(",20,", ",90,"), /speed is implausible for ship "Alder"/],
    ["one name in two cases", TABLE.replace("Birch", "ALDER"), /may be a duplicate for ship "ALDER"/],
    ["a ship that is commented out", `${HEADER}${A}# ${B}`, /start with # or \/\/ were read too: 3/],
    ["a count of ships", withColumn("Qty", 3), /"Qty" was not used: each row is one ship/],
    ["a ship marked as left out", withColumn("Include?", "No"), /"Include\?" was not used/],
    ["a stow of its own", withColumn("Stow factor", 65), /stow comes from the scenario's loadCurves/],
    ["load days of its own", withColumn("Load days", 3), /days on berth come from the scenario's loadCurves/],
    ["a last day of its own", withColumn("Available until", 40), /"Available until" was not used/],
    [
      "a distance of its own",
      TABLE.replace("transitDays", "Distance (nm)"),
      /"Distance \(nm\)" was not used: a ship without transit days sails the scenario's distance/,
    ],
    ["a note about square metres", `${TABLE}\nNote: areas in m²\n`, /"capacity" was read as square feet/],
    [
      "a remark in a header",
      TABLE.replace("capacity", "capacity (gross)"),
      /\(gross\)" was read as square feet\.$/,
    ],
    ["a short row", `${HEADER}Alder,FSS,150000,7,8\n`, /fewer cells than the header.*: 2/],
    ["a column that may be the transit", TABLE.replace("transitDays", "Voyage"), /"Voyage" was not used/],
  ])("for %s", async (_, content, warning) => {
    const { value, warnings } = await readFleet(content, "fleet.csv", { distance: 3500 });
    expect(value).toBeDefined();
    expect(warnings).toContainEqual(expect.stringMatching(warning));
  });
});

describe("a table is refused", () => {
  test("with all of its faults at once", async () => {
    const { problems } = await readFleet(
      `${HEADER}A,FSS,big,20,0,8\nB,FS,150000,20,7.5,8\nA,FSS,150000,20,7,\n`,
    );
    expect(problems).toEqual([
      'fleet.csv, row 2, column C: capacity must be a number of square feet above 0, not "big".',
      'fleet.csv, row 3, column E: availableDay must be a whole number up to 3,650, not "7.5".',
      'fleet.csv, row 3, column B: type is "FS", an unknown type with no load curve. Did you mean "FSS"?',
      'fleet.csv, row 4, column A: id is a duplicate: "A" is also in row 2.',
      "fleet.csv, row 4, column F: transitDays is missing. Give it, or give a distance in the scenario and a speed.",
    ]);
  });

  test.each([
    [
      "an unquoted thousands comma",
      TABLE.replace("150000", "150,000"),
      /row 2: has 7 cells, but the header has 6/,
    ],
    ["a quote left open", TABLE.replace("Alder", '"Alder'), /row 2, column A: .* never closed/],
    [
      "a quote that takes in a row",
      TABLE.replace("Alder", '"Alder').replace("Birch", 'Birch"'),
      /later line/,
    ],
    ["a date", TABLE.replace(",7,", ",3/1/2026,"), /column E: .* add startDate/],
    ["a name alone", `${TABLE}Cedar\n`, /row 4: has only "Cedar"/],
    [
      "a nameless ship as large as the one before",
      `${HEADER}${A},,150000,20,7,8\n`,
      /row 3, column A: id is blank/,
    ],
    ["a ship without numbers that starts like a total", `${TABLE}Count Basie,FSS,,,,\n`, /capacity is blank/],
    [
      "tons",
      TABLE.replace("capacity", "Capacity (tons)"),
      /column C: "Capacity \(tons\)" cannot be converted/,
    ],
    ["lane metres", TABLE.replace("capacity", "Capacity (m)"), /cannot be converted/],
    ["MSF", TABLE.replace("capacity", "Capacity (MSF)"), /cannot be converted/],
    [
      "square metres in a title only",
      `Areas in square metres\n${TABLE}`,
      /"capacity" has no unit, and the table says/,
    ],
    [
      "a column of units",
      `${HEADER.trim()},Unit\n${A.trim()},sq ft\n${B.trim()},m2\n`,
      /the table says "m2"/,
    ],
    [
      "two transits",
      TABLE.replace("speed", "Transit (near)").replace("transitDays", "Transit (far)"),
      /could each be/,
    ],
    [
      "a second, different header",
      `${TABLE}id,type,capacity,speed,transitDays,availableDay\n`,
      /row 4: is a second header/,
    ],
    [
      "a misspelt column",
      TABLE.replace("capacity", "capacty"),
      /no column "capacity". If "capacty" is meant/,
    ],
    ["a row whose source was lost", `${TABLE}#REF!,#REF!,#REF!,#REF!,#REF!,#REF!\n`, /row 4, column C/],
    ["a header below 11,000 cells", `${"word,".repeat(1000)}\n`.repeat(11) + TABLE, /has no header row/],
    ["a header alone", HEADER, /has no ships below its header/],
    ["nothing", "", /has no header row with the columns id, type, capacity and availableDay/],
    ["a web page", "<html><table></table></html>", /not a table/],
    ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), /old .xls workbook.*Save it as .xlsx/],
    ["a picture", Buffer.from("89504e470d0a1a0a0000", "hex"), /is not a text file/],
  ])("for %s", async (_, content, problem) => {
    expect((await readFleet(content)).problems[0]).toMatch(problem);
  });
});
