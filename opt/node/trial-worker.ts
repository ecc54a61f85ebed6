export { runTrial as default } from "../heuristics/trial.js";
