# Every figure here is illustrative. With no variability, each replication is the same.
name: Port outage
events:
  # The port is closed for five days, and then has three berths for two weeks.
  - { type: berths, fromDay: 20, toDay: 24, count: 0 }
  - { type: berths, fromDay: 25, toDay: 38, count: 3 }
