/** The rules for sailings, ships and lots. Those for berths are in berth-use.ts. */
import { formatCargo, formatCount } from "../../src/model/format.js";
import { stowLimit, type Instance, type InstanceShip } from "../../src/model/instance.js";
import type { Sailing } from "../../src/model/plan.js";
import { addsUp, exceeds, loadLimit } from "../engine/cargo.js";
import type { PlacedSailing } from "../engine/timetable.js";
import type { AsWritten, Trip } from "./as-written.js";
import type { Rule, Violation } from "./types.js";

type Size = Pick<Violation, "size" | "unit" | "port" | "lot">;

const days = (size: number): Size => ({ size, unit: "days" });
const squareFeet = (size: number): Size => ({ size, unit: "sq ft" });

function brokenBy({ ship, berthDay: day }: Sailing, rule: Rule, size: Size, fault: string): Violation {
  return { rule, message: `Ship ${ship} on day ${day} ${fault}.`, ship, day, ...size };
}

function* availabilityViolations(
  { instance, timeline }: AsWritten,
  { sailing }: PlacedSailing,
  position: number,
  trip: Trip | undefined,
): Generator<Violation> {
  const { berthDay, from } = sailing;
  const ownDay = timeline.availableDay[position];
  const firstDay = trip?.availableDay ?? ownDay;
  if (berthDay < firstDay) {
    const early = firstDay - berthDay;
    const start = instance.ports[instance.ships[position].startPort ?? 0].name;
    const limit =
      firstDay === ownDay
        ? `its first available day (${ownDay})`
        : `it can reach ${from} from ${start} (day ${firstDay})`;
    yield brokenBy(
      sailing,
      "not-available",
      days(early),
      `berths ${formatCount(early, "day")} before ${limit}`,
    );
  }
  const withdrawalDay = timeline.withdrawalDay[position];
  if (berthDay >= withdrawalDay) {
    const fault = `is to carry ${formatCargo(sailing.cargo)}, but is withdrawn from day ${withdrawalDay}`;
    yield brokenBy(sailing, "withdrawn", squareFeet(sailing.cargo), fault);
  }
}

function* loadViolations(
  { ports }: Instance,
  { sailing, from, to, entries }: PlacedSailing,
  ship: InstanceShip,
): Generator<Violation> {
  const { loadDays } = sailing;
  const cargo = entries.reduce((sum, entry) => sum + entry.cargo, 0);
  const limit = loadDays >= 1 ? loadLimit(ship, loadDays) : Infinity;
  if (exceeds(cargo, limit)) {
    const fault = `carries ${formatCargo(cargo - limit)} more than the ${formatCargo(limit)} it can load in ${formatCount(loadDays, "day")}`;
    yield brokenBy(sailing, "overload", squareFeet(cargo - limit), fault);
  }
  if (from === undefined || to === undefined) return;
  const shallower = ports[from].maxDraft <= ports[to].maxDraft ? ports[from] : ports[to];
  const afloat = ship.capacity * stowLimit(ship, ports[from], ports[to]);
  if (shallower.maxDraft < ship.draft && (afloat === 0 || exceeds(cargo, afloat))) {
    const draft = `the ${shallower.maxDraft} ft draft limit of ${shallower.name}`;
    const fault =
      afloat === 0
        ? `can carry nothing within ${draft}`
        : `carries ${formatCargo(cargo - afloat)} more than the ${formatCargo(afloat)} that ${draft} allows`;
    yield brokenBy(sailing, "draft", { ...squareFeet(cargo - afloat), port: shallower.name }, fault);
  }
}

function* manifestViolations({ instance, timeline }: AsWritten, placed: PlacedSailing): Generator<Violation> {
  const { sailing, entries } = placed;
  const ends = [
    ["from", "load"],
    ["to", "unload"],
  ] as const;
  for (const [end, verb] of ends) {
    const port = sailing[end];
    if (port === undefined || placed[end] !== undefined) continue;
    const fault = `is to ${verb} at ${port}, which is not one of the ports`;
    yield brokenBy(sailing, "unknown-port", { ...squareFeet(sailing.cargo), port }, fault);
  }
  for (const [entry, { lot: id, cargo }] of (sailing.manifest ?? []).entries()) {
    const { lot } = entries[entry];
    if (lot === undefined) {
      const fault = `is to carry ${formatCargo(cargo)} of lot ${id}, which is not in the cargo`;
      yield brokenBy(sailing, "unknown-lot", { ...squareFeet(cargo), lot: id }, fault);
      continue;
    }
    for (const [end, verb] of ends) {
      const [port, allowed] = [placed[end], instance.lots[lot][end]];
      if (port === undefined || allowed.includes(port)) continue;
      const names = allowed.map((each) => instance.ports[each].name).join(" or ");
      const fault = `${verb}s lot ${id} at ${sailing[end]}, but it must ${verb} at ${names}`;
      yield brokenBy(sailing, "wrong-port", { ...squareFeet(cargo), port: sailing[end], lot: id }, fault);
    }
    const early = timeline.readyDay[lot] - sailing.berthDay;
    if (early > 0) {
      const fault = `loads lot ${id} ${formatCount(early, "day")} before it is ready (day ${timeline.readyDay[lot]})`;
      yield brokenBy(sailing, "cargo-not-ready", { ...days(early), lot: id }, fault);
    }
  }
}

function* shipViolations(
  written: AsWritten,
  placed: PlacedSailing,
  trip: Trip | undefined,
): Generator<Violation> {
  const { sailing, ship: position } = placed;
  const { loadDays, cargo, arrivalDay = Infinity } = sailing;
  if (position === undefined) {
    const fault = `is to carry ${formatCargo(cargo)}, but is not in the fleet`;
    yield brokenBy(sailing, "unknown-ship", squareFeet(cargo), fault);
    return;
  }
  const ship = written.instance.ships[position];
  const fullDays = ship.curve.length;
  if (loadDays < 1 || loadDays > fullDays) {
    const allowed = fullDays === 1 ? "1 day" : `1 to ${fullDays} days`;
    const fault = `loads for ${formatCount(loadDays, "day")}, but its type, ${ship.type}, loads for ${allowed}`;
    yield brokenBy(sailing, "load-days", days(Math.max(1 - loadDays, loadDays - fullDays)), fault);
  }
  yield* availabilityViolations(written, placed, position, trip);
  yield* loadViolations(written.instance, placed, ship);
  if (trip && arrivalDay < trip.reachDay) {
    const early = trip.reachDay - arrivalDay;
    const fault = `is to arrive on day ${arrivalDay}, ${formatCount(early, "day")} before it can reach ${sailing.to}`;
    yield brokenBy(sailing, "too-soon", { ...days(early), port: sailing.to }, fault);
  }
}

/** The rules that a sailing can break by itself. */
export function* sailingViolations(written: AsWritten): Generator<Violation> {
  const { lastBerthDay } = written.instance;
  const trips = new Map(written.trips.map((trip) => [trip.sailing, trip]));
  for (const placed of written.placed) {
    const late = placed.sailing.berthDay - lastBerthDay;
    if (late > 0) {
      const fault = `berths ${formatCount(late, "day")} after the last berth day, day ${lastBerthDay}`;
      yield brokenBy(placed.sailing, "too-late", days(late), fault);
    }
    yield* shipViolations(written, placed, trips.get(placed.sailing));
    yield* manifestViolations(written, placed);
  }
}

export function* busyViolations({ trips }: AsWritten): Generator<Violation> {
  const lastBack = new Map<number, Trip["voyage"]>();
  for (const { ship, voyage } of trips) {
    const earlier = lastBack.get(ship);
    if (earlier && voyage.berthDay < earlier.readyDay) {
      const early = earlier.readyDay - voyage.berthDay;
      const fault = `berths ${formatCount(early, "day")} too soon: after its sailing of day ${earlier.berthDay} it is ready on day ${earlier.readyDay}`;
      yield brokenBy(voyage, "ship-busy", days(early), fault);
    }
    if (!earlier || voyage.readyDay > earlier.readyDay) lastBack.set(ship, voyage);
  }
}

/** `namesLots` is for a deployment. */
export function* requirementViolations(
  { instance, placed }: AsWritten,
  namesLots: boolean,
): Generator<Violation> {
  const carried = new Float64Array(instance.lots.length);
  for (const { entries } of placed)
    for (const { lot, cargo } of entries) if (lot !== undefined) carried[lot] += cargo;
  for (const [position, { id, amount }] of instance.lots.entries()) {
    const cargo = carried[position];
    if (addsUp(cargo, amount)) continue;
    const size = Math.abs(cargo - amount);
    const off = `${formatCargo(size)} ${cargo < amount ? "short of" : "above"}`;
    const message = namesLots
      ? `The plan carries ${formatCargo(cargo)} of lot ${id}, ${off} its ${formatCargo(amount)}.`
      : `The plan carries ${formatCargo(cargo)}, ${off} the requirement of ${formatCargo(amount)}.`;
    yield { rule: "requirement", message, ...(namesLots && { lot: id }), ...squareFeet(size) };
  }
}
