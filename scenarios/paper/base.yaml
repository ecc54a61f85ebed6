# What the paper's 16 runs share; runs.yaml has the rest. fleet.csv is the paper's Tables 2 and 3.
# Longhorn, Baybordi, Van Dyke, Winter and Jakes (2022), "Determining the best ship loading strategy during
# military deployments", Journal of Defense Analytics and Logistics 6(2), 98-119.
lastBerthDay: 150
notes:
  - >-
    The bundled load curves are estimates, fitted to the source paper’s light-load results, so agreement with
    those results is a fit and not a validation. Full-load results do not depend on the estimates.
  - The data are notional, from Longhorn et al. (2022), doi 10.1108/JDAL-07-2022-0003.
