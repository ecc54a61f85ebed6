import { parseScenario } from "../../../src/io/inputs/scenario.js";

export const ship = (id, more = {}) => ({
  id,
  type: "R",
  capacity: 1000,
  availableDay: 3,
  transitDays: 2,
  ...more,
});

/** Three ships load for a day each, on days 3, 4 and 5, and arrive on days 6, 7 and 8. T is 7. */
export const QUEUE = {
  name: "Queue",
  requirement: 3000,
  berths: 1,
  loadCurves: { R: [1] },
  ships: ["A", "B", "C"].map((id) => ship(id)),
};

export const queue = (changes = {}) => parseScenario({ ...QUEUE, ...changes });

/** One ship takes a lot a trip, and can arrive on days 3, 8 and 13. A second ship would arrive on days 4 and 9. */
export const shuttle = (cargo, changes = {}) =>
  parseScenario({
    name: "Shuttle",
    ports: [
      { name: "Ash", berths: 1 },
      { name: "Yew", berths: 1 },
    ],
    routes: [{ from: "Ash", to: "Yew", distance: 480 }],
    cargo: cargo.map((lot) => ({ from: "Ash", to: "Yew", amount: 1000, ...lot })),
    loadCurves: { R: [1] },
    ships: [{ id: "A", type: "R", capacity: 1000, speed: 20, availableDay: 1 }],
    ...changes,
  });
