# What may go differently from the plan. These figures are notional: put your own in their place.

name: Notional risks

# Small differences from one voyage to the next. 1 is as planned, and 1.2 is 20% longer.
variability:
  loadTime: { distribution: triangular, min: 0.85, mode: 1, max: 1.25 }
  unloadTime: { distribution: triangular, min: 0.85, mode: 1, max: 1.25 }
  sailTime: { distribution: triangular, min: 0.95, mode: 1, max: 1.1 }

# The risk register: causes that hit many voyages at once, one row each.
events: deployment.xlsx#Risks
