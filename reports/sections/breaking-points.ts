import { formatCount } from "../../src/model/format.js";
import type { RunResults } from "../../src/results/run.js";
import { breakingPointFigure } from "../charts/breaking-point.js";
import { note, paragraph } from "../components/blocks.js";
import type { Section } from "../components/page.js";
import { breakingPointParagraphs } from "../text/breaking-points.js";

export function breakingPointSection(results: RunResults): Section | null {
  const { breakingPoints: points, simulation } = results;
  if (!points) return null;
  const setting = simulation
    ? "on top of the stress test’s what-if, under the same random draws"
    : "with no other delay";
  return {
    id: "breaking-points",
    title: "What would change the advice",
    body: [
      breakingPointParagraphs(results, points).map((sentences) => paragraph(sentences.join(" "))),
      breakingPointFigure(results, points),
      note(
        `One input is made worse at a time, ${setting}. The plans stay as they are, and are not made again. Each value gets ${formatCount(points.replications, "replication")}, so these points are approximate.`,
      ),
    ],
  };
}
