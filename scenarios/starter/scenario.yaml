# A made-up deployment to start from. Change it, then run:
#
#   sealift run scenario.yaml --what-if what-if.yaml
#
# Days are whole numbers from 1. Cargo is in square feet.

name: Example deployment

# The cargo to move. 4000000, 4M and 4,000,000 mean the same.
requirement: 4M

# How many ships can load at once, over all home ports.
berths: 2
# Or a count that changes by day. There are no berths before the first step.
# berths:
#   - { fromDay: 1, count: 2 }
#   - { fromDay: 30, count: 1 }

# The fleet's table, relative to this file: CSV, TSV, fleet.xlsx or fleet.xlsx#Sheet.
ships: fleet.csv

# For each ship type, the share of capacity aboard after 1, 2, 3 ... days on berth.
# The last value is a full load. These curves are estimates: put your own in their place.
loadCurves:
  RO/RO: [0.585, 0.65]
  FSS: [0.405, 0.58, 0.65]
  LMSR: [0.42, 0.58, 0.65]

# Optional. Nautical miles, one way: ships with a speed and no transit days get theirs from it.
# distance: 3500

# Optional. The last day on which a ship may begin to load.
# lastBerthDay: 120

# Optional. So much cargo arrived by such a day. The report gives the chance of meeting each.
milestones:
  - { name: First half, cargo: 2M, day: 36 }

# Optional. Caveats that every report repeats. Remove this one once the curves are your own.
notes:
  - The load curves are sealift's estimates, not measured load rates.
