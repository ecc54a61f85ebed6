# Every figure here is illustrative.
name: Late activation
variability:
  # Two ships in five miss their first available day: most by a few days, some by three weeks.
  lateActivation:
    probability: 0.4
    days: { distribution: pert, min: 1, mode: 4, max: 21 }
# For a ship that is known to be late, add an event with its id:
# events:
#   - { type: lateShip, ship: "45", days: 12 }
