# The paper's low load rate: the share of capacity aboard after 1, 2, 3 days on berth.
# The values below 0.65 are estimates, fitted to the paper's light-load results.
RO/RO: [0.44, 0.65]
FSS: [0.33, 0.43, 0.65]
LMSR: [0.31, 0.485, 0.65]
