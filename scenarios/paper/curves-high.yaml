# The paper's high load rate: the share of capacity aboard after 1, 2, 3 days on berth.
# The values below 0.65 are estimates, fitted to the paper's light-load results.
RO/RO: [0.585, 0.65]
FSS: [0.405, 0.58, 0.65]
LMSR: [0.42, 0.58, 0.65]
