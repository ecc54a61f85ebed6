# Every figure here is illustrative.
name: Longer route
variability:
  sailTime: { distribution: triangular, min: 0.95, mode: 1, max: 1.25 }
  # One leg in fifty has a breakdown.
  breakdown:
    probability: 0.02
    days: { distribution: lognormal, mean: 5, sd: 3 }
events:
  # A strait closes for good: each leg that starts on day 30 or later takes four days more.
  - { type: reroute, fromDay: 30, extraDays: 4 }
