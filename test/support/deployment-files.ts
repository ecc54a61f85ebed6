import { parseSetFlags } from "../../src/io/inputs/changes.js";
import { loadScenario } from "../../src/io/inputs/scenario.js";
import { reading } from "./files.js";

/** At 20 knots a ship sails 480 miles a day, so Ash to Yew takes 5 days, and Ash to St. Elm 10. */
export const DEPLOYMENT = {
  name: "Three ports",
  startDate: "2027-03-01",
  ports: [{ name: "Ash", berths: 2 }, { name: "Yew Bay", berths: 1, maxDraft: 30 }, { name: "St. Elm" }],
  routes: [
    { from: "Ash", to: "Yew Bay", distance: 2400 },
    { from: "St. Elm", to: "Ash", distance: 4800 },
  ],
  cargo: [
    { id: "007", unit: "1 Bde", from: "Ash", to: "Yew Bay", amount: 90000, readyDay: 4, dueDay: 20 },
    { id: "Stores", from: "Ash", to: ["Yew Bay", "St. Elm"], amount: 50000, importance: 2 },
  ],
  loadCurves: { "RO/RO": [0.5, 0.65] },
  ships: [
    { id: "Alder", type: "RO/RO", capacity: 150000, speed: 20, availableDay: 3, draft: 32, emptyDraft: 24 },
    { id: "Birch", type: "RO/RO", capacity: 140000, speed: 20, availableDay: 1, startPort: "St. Elm" },
  ],
};

/** `DEPLOYMENT` with other fields, beside other files, and after some `--set` flags. */
export function readDeployment({ fields = {}, files = {}, set = [] } = {}) {
  return reading({ "d.json": { ...DEPLOYMENT, ...fields }, ...files }, (path, options) =>
    loadScenario(path("d.json"), { ...options, changes: parseSetFlags(set) }),
  );
}
