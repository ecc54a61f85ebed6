# Every figure here is illustrative.
name: Congested theater
variability:
  unloadTime: { distribution: triangular, min: 0.9, mode: 1.1, max: 2 }
events:
  # Four berths to unload at, and only two while one port is repaired. The later event wins.
  - { type: theaterBerths, fromDay: 1, count: 4 }
  - { type: theaterBerths, fromDay: 30, toDay: 45, count: 2 }
