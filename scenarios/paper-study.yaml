# yaml-language-server: $schema=../schemas/study.schema.json
# The source paper's 2^(5-1) experiment, which `sealift study` runs when it is given no file.
name: The paper’s study
scenario: paper:1
design: half

# As in the paper, each high level is the one that should deliver sooner.
factors:
  - name: Reqt
    description: the requirement
    labels: [31.5M sq ft, 21.0M sq ft]
    low: { requirement: 31.5M }
    high: { requirement: 21M }
  - name: Fleet
    description: the fleet size
    labels: [60 ships, 74 ships]
    low: { ships.first: 60 }
    high: { ships.first: 74 }
  - name: Berth
    description: the number of berths
    low: { berths: 6 }
    high: { berths: 10 }
  - name: Transit
    description: the theater
    labels: [far, near]
    low: { ships.columns.transitDays: transitDaysFar }
    high: { ships.columns.transitDays: transitDaysNear }
  - name: Load
    description: the load rate
    labels: [low, high]
    low: { loadCurves: paper/curves-low.yaml }
    high: { loadCurves: paper/curves-high.yaml }

# The models of the paper's Table 6.
regressions:
  lightMeanArrivalDay: [Reqt, Fleet, Berth, Transit, Reqt*Transit]
  lightShare: [Fleet, Berth, Transit, Load]
  fullMeanArrivalDay: [Reqt, Fleet, Berth, Transit, Reqt*Fleet, Reqt*Transit, Fleet*Berth, Fleet*Transit]

# The groups of its Table 9.
groups:
  speed: [{ under: 20 }]
  capacity: [{ upTo: 150000 }, { under: 200000 }]
