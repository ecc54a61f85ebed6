# What may go differently from the plan. These figures are illustrative: put your own in their place.
# A key that is left out does not vary.

name: Illustrative delays and risks

variability:
  # Multipliers on the planned days: 1 is as planned, and 1.2 is 20% longer. A distribution is one of
  # fixed (value), uniform (min, max), triangular or pert (min, mode, max), lognormal (mean, sd), empirical (values).
  loadTime: { distribution: triangular, min: 0.8, mode: 1, max: 1.6 }
  unloadTime: { distribution: triangular, min: 0.8, mode: 1, max: 1.6 }
  sailTime: { distribution: triangular, min: 0.95, mode: 1, max: 1.25 }

  # The chance that a ship's first available day slips, and by how many days.
  lateActivation:
    probability: 18%
    days: { distribution: uniform, min: 1, max: 7 }

  # The chance that a leg at sea takes longer, and by how many days.
  # breakdown:
  #   probability: 2%
  #   days: { distribution: lognormal, mean: 5, sd: 3 }

# The risk register: causes that hit many voyages at once, one row each. Edit it in Excel.
events: risks.csv
