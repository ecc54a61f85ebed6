/** The largest inputs that sealift accepts. Each is far above real use, and keeps a typo from costing hours. */
export const LIMITS = {
  fileBytes: 20_000_000,
  unpackedWorkbookBytes: 50_000_000,
  yamlDepth: 32,
  yamlAliases: 1_000,
  ships: 5_000,
  ports: 100,
  lots: 50_000,
  /** Any day that an input names, and the length of a plan: ten years. */
  days: 3_650,
  /** Days in a load curve. */
  loadDays: 60,
  sailings: 100_000,
  /** In the table of a deployment's plan, which has one for each lot of each sailing. */
  manifestRows: 200_000,
  replications: 10_000_000,
} as const;
