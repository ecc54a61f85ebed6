# What the source paper prints. The bundled study shows these figures beside its own, and computes nothing from them.
citation: >-
  Longhorn, Baybordi, Van Dyke, Winter and Jakes (2022), "Determining the best ship loading strategy during
  military deployments", Journal of Defense Analytics and Logistics 6(2), 98-119, doi 10.1108/JDAL-07-2022-0003

# Table 5. Each solve was stopped at a 1% gap.
runs:
  - run: 1
    light: { meanArrivalDay: 79.64, lightShare: 0.26, sailingCount: 243 }
    full: { meanArrivalDay: 81.60, sailingCount: 235 }
  - run: 2
    light: { meanArrivalDay: 58.88, lightShare: 0.08, sailingCount: 158 }
    full: { meanArrivalDay: 59.01, sailingCount: 153 }
  - run: 3
    light: { meanArrivalDay: 73.24, lightShare: 0.09, sailingCount: 253 }
    full: { meanArrivalDay: 73.69, sailingCount: 241 }
  - run: 4
    light: { meanArrivalDay: 51.22, lightShare: 0.57, sailingCount: 178 }
    full: { meanArrivalDay: 54.19, sailingCount: 162 }
  - run: 5
    light: { meanArrivalDay: 77.84, lightShare: 0.01, sailingCount: 236 }
    full: { meanArrivalDay: 77.86, sailingCount: 235 }
  - run: 6
    light: { meanArrivalDay: 54.43, lightShare: 0.34, sailingCount: 163 }
    full: { meanArrivalDay: 55.47, sailingCount: 156 }
  - run: 7
    light: { meanArrivalDay: 67.68, lightShare: 0.35, sailingCount: 260 }
    full: { meanArrivalDay: 69.21, sailingCount: 248 }
  - run: 8
    light: { meanArrivalDay: 49.84, lightShare: 0.04, sailingCount: 168 }
    full: { meanArrivalDay: 49.90, sailingCount: 167 }
  - run: 9
    light: { meanArrivalDay: 58.03, lightShare: 0.17, sailingCount: 250 }
    full: { meanArrivalDay: 58.66, sailingCount: 233 }
  - run: 10
    light: { meanArrivalDay: 39.87, lightShare: 0.63, sailingCount: 167 }
    full: { meanArrivalDay: 43.15, sailingCount: 151 }
  - run: 11
    light: { meanArrivalDay: 48.84, lightShare: 0.77, sailingCount: 271 }
    full: { meanArrivalDay: 57.01, sailingCount: 232 }
  - run: 12
    light: { meanArrivalDay: 40.44, lightShare: 0.61, sailingCount: 201 }
    full: { meanArrivalDay: 42.47, sailingCount: 150 }
  - run: 13
    light: { meanArrivalDay: 52.90, lightShare: 0.54, sailingCount: 250 }
    full: { meanArrivalDay: 54.53, sailingCount: 235 }
  - run: 14
    light: { meanArrivalDay: 39.42, lightShare: 0.09, sailingCount: 160 }
    full: { meanArrivalDay: 39.81, sailingCount: 153 }
  - run: 15
    light: { meanArrivalDay: 48.61, lightShare: 0.12, sailingCount: 258 }
    full: { meanArrivalDay: 48.98, sailingCount: 244 }
  - run: 16
    light: { meanArrivalDay: 33.87, lightShare: 0.75, sailingCount: 185 }
    full: { meanArrivalDay: 36.26, sailingCount: 164 }

# Table 6.
regressions:
  - response: lightMeanArrivalDay
    f: 143.1
    adjustedRSquared: 0.979
    standardError: 1.999
    shapiroWilk: { w: 0.985, p: 0.992 }
    intercept: 54.672
    coefficients:
      - { term: Reqt, value: -8.674, t: -17.353 }
      - { term: Fleet, value: -2.955, t: -5.912 }
      - { term: Berth, value: -1.597, t: -3.196 }
      - { term: Transit, value: -9.426, t: -18.857 }
      - { term: Reqt × Transit, value: 1.829, t: 3.659 }
  - response: lightShare
    f: 18.98
    adjustedRSquared: 0.827
    standardError: 0.111
    shapiroWilk: { w: 0.988, p: 0.998 }
    intercept: 0.338
    coefficients:
      - { term: Fleet, value: 0.074, t: 2.657 }
      - { term: Berth, value: -0.06, t: -2.162 }
      - { term: Transit, value: 0.121, t: 4.341 }
      - { term: Load, value: 0.187, t: 6.734 }
  - response: fullMeanArrivalDay
    f: 441.5
    adjustedRSquared: 0.996
    standardError: 0.878
    shapiroWilk: { w: 0.965, p: 0.758 }
    intercept: 56.362
    coefficients:
      - { term: Reqt, value: -8.83, t: -40.231 }
      - { term: Fleet, value: -2.399, t: -10.931 }
      - { term: Berth, value: -2.36, t: -10.754 }
      - { term: Transit, value: -8.752, t: -39.876 }
      - { term: Reqt × Fleet, value: 0.572, t: 2.604 }
      - { term: Reqt × Transit, value: 1.645, t: 7.495 }
      - { term: Fleet × Berth, value: -0.516, t: -2.351 }
      - { term: Fleet × Transit, value: 0.97, t: 4.42 }

# Table 7.
ships:
  - { ship: "1", sailingCount: 55, lightShare: 0.545 }
  - { ship: "2", sailingCount: 56, lightShare: 0.482 }
  - { ship: "3", sailingCount: 55, lightShare: 0.400 }
  - { ship: "4", sailingCount: 46, lightShare: 0.239 }
  - { ship: "5", sailingCount: 37, lightShare: 0.324 }
  - { ship: "6", sailingCount: 37, lightShare: 0.243 }
  - { ship: "7", sailingCount: 39, lightShare: 0.333 }
  - { ship: "8", sailingCount: 65, lightShare: 0.415 }
  - { ship: "9", sailingCount: 61, lightShare: 0.246 }
  - { ship: "10", sailingCount: 49, lightShare: 0.143 }
  - { ship: "11", sailingCount: 40, lightShare: 0.325 }
  - { ship: "12", sailingCount: 50, lightShare: 0.260 }
  - { ship: "13", sailingCount: 72, lightShare: 0.361 }
  - { ship: "14", sailingCount: 61, lightShare: 0.262 }
  - { ship: "15", sailingCount: 65, lightShare: 0.385 }
  - { ship: "16", sailingCount: 72, lightShare: 0.431 }
  - { ship: "17", sailingCount: 43, lightShare: 0.209 }
  - { ship: "18", sailingCount: 44, lightShare: 0.205 }
  - { ship: "19", sailingCount: 44, lightShare: 0.295 }
  - { ship: "20", sailingCount: 45, lightShare: 0.267 }
  - { ship: "21", sailingCount: 47, lightShare: 0.277 }
  - { ship: "22", sailingCount: 37, lightShare: 0.243 }
  - { ship: "23", sailingCount: 36, lightShare: 0.222 }
  - { ship: "24", sailingCount: 36, lightShare: 0.250 }
  - { ship: "25", sailingCount: 46, lightShare: 0.283 }
  - { ship: "26", sailingCount: 40, lightShare: 0.175 }
  - { ship: "27", sailingCount: 41, lightShare: 0.244 }
  - { ship: "28", sailingCount: 41, lightShare: 0.220 }
  - { ship: "29", sailingCount: 41, lightShare: 0.220 }
  - { ship: "30", sailingCount: 42, lightShare: 0.214 }
  - { ship: "31", sailingCount: 40, lightShare: 0.225 }
  - { ship: "32", sailingCount: 37, lightShare: 0.297 }
  - { ship: "33", sailingCount: 36, lightShare: 0.250 }
  - { ship: "34", sailingCount: 51, lightShare: 0.196 }
  - { ship: "35", sailingCount: 55, lightShare: 0.218 }
  - { ship: "36", sailingCount: 58, lightShare: 0.345 }
  - { ship: "37", sailingCount: 54, lightShare: 0.296 }
  - { ship: "38", sailingCount: 58, lightShare: 0.328 }
  - { ship: "39", sailingCount: 52, lightShare: 0.250 }
  - { ship: "40", sailingCount: 50, lightShare: 0.180 }
  - { ship: "41", sailingCount: 59, lightShare: 0.356 }
  - { ship: "42", sailingCount: 54, lightShare: 0.333 }
  - { ship: "43", sailingCount: 58, lightShare: 0.397 }
  - { ship: "44", sailingCount: 51, lightShare: 0.235 }
  - { ship: "45", sailingCount: 56, lightShare: 0.321 }
  - { ship: "46", sailingCount: 52, lightShare: 0.212 }
  - { ship: "47", sailingCount: 59, lightShare: 0.203 }
  - { ship: "48", sailingCount: 55, lightShare: 0.418 }
  - { ship: "49", sailingCount: 51, lightShare: 0.412 }
  - { ship: "50", sailingCount: 57, lightShare: 0.439 }
  - { ship: "51", sailingCount: 58, lightShare: 0.448 }
  - { ship: "52", sailingCount: 57, lightShare: 0.421 }
  - { ship: "53", sailingCount: 52, lightShare: 0.385 }
  - { ship: "54", sailingCount: 59, lightShare: 0.373 }
  - { ship: "55", sailingCount: 56, lightShare: 0.393 }
  - { ship: "56", sailingCount: 59, lightShare: 0.441 }
  - { ship: "57", sailingCount: 58, lightShare: 0.483 }
  - { ship: "58", sailingCount: 52, lightShare: 0.327 }
  - { ship: "59", sailingCount: 58, lightShare: 0.466 }
  - { ship: "60", sailingCount: 58, lightShare: 0.379 }
  - { ship: "61", sailingCount: 26, lightShare: 0.577 }
  - { ship: "62", sailingCount: 26, lightShare: 0.538 }
  - { ship: "63", sailingCount: 27, lightShare: 0.556 }
  - { ship: "64", sailingCount: 24, lightShare: 0.417 }
  - { ship: "65", sailingCount: 26, lightShare: 0.462 }
  - { ship: "66", sailingCount: 24, lightShare: 0.458 }
  - { ship: "67", sailingCount: 24, lightShare: 0.500 }
  - { ship: "68", sailingCount: 24, lightShare: 0.417 }
  - { ship: "69", sailingCount: 27, lightShare: 0.519 }
  - { ship: "70", sailingCount: 27, lightShare: 0.630 }
  - { ship: "71", sailingCount: 22, lightShare: 0.364 }
  - { ship: "72", sailingCount: 25, lightShare: 0.520 }
  - { ship: "73", sailingCount: 22, lightShare: 0.318 }
  - { ship: "74", sailingCount: 24, lightShare: 0.500 }

# Table 8.
correlations:
  - { first: capacity, second: speed, r: 0.189 }
  - { first: capacity, second: lightShare, r: -0.459, interval: { low: -0.6, high: -0.29 } }
  - { first: speed, second: lightShare, r: 0.355, interval: { low: 0.184, high: 0.526 } }

# Table 9.
groupings:
  - by: speed
    groups:
      - { label: under 20 knots, fullCount: 855, lightCount: 323 }
      - { label: 20 knots or more, fullCount: 1394, lightCount: 829 }
    chiSquare: 33.505
    phi: 0.099
  - by: capacity
    groups:
      - { label: "up to 150,000 sq ft", fullCount: 726, lightCount: 455 }
      - { label: "over 150,000 and under 200,000 sq ft", fullCount: 656, lightCount: 345 }
      - { label: "200,000 sq ft or more", fullCount: 867, lightCount: 352 }
    chiSquare: 25.164
    phi: 0.086

# From the discussion.
stow:
  - { type: RO/RO, sailingCount: 2480, meanStow: 0.616, interval: { low: 0.613, high: 0.618 } }
  - { type: FSS, sailingCount: 396, meanStow: 0.588, interval: { low: 0.578, high: 0.599 } }
  - { type: LMSR, sailingCount: 525, meanStow: 0.616, interval: { low: 0.609, high: 0.622 } }
  - { type: null, sailingCount: 3401, meanStow: 0.612, interval: { low: 0.609, high: 0.615 } }
  - { run: 11, type: RO/RO, sailingCount: 204, meanStow: 0.596, interval: { low: 0.593, high: 0.6 } }
  - { run: 11, type: FSS, sailingCount: 28, meanStow: 0.574, interval: { low: 0.544, high: 0.603 } }
  - { run: 11, type: LMSR, sailingCount: 39, meanStow: 0.575, interval: { low: 0.546, high: 0.601 } }
