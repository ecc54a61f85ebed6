# The 16 runs of the paper's Table 4, each as changes to base.yaml.
1:
  requirement: 31.5M
  berths: 6
  ships: { file: fleet.csv, first: 60, columns: { transitDays: transitDaysFar } }
  loadCurves: curves-high.yaml
2:
  requirement: 21M
  berths: 6
  ships: { file: fleet.csv, first: 60, columns: { transitDays: transitDaysFar } }
  loadCurves: curves-low.yaml
3:
  requirement: 31.5M
  berths: 6
  ships: { file: fleet.csv, first: 74, columns: { transitDays: transitDaysFar } }
  loadCurves: curves-low.yaml
4:
  requirement: 21M
  berths: 6
  ships: { file: fleet.csv, first: 74, columns: { transitDays: transitDaysFar } }
  loadCurves: curves-high.yaml
5:
  requirement: 31.5M
  berths: 10
  ships: { file: fleet.csv, first: 60, columns: { transitDays: transitDaysFar } }
  loadCurves: curves-low.yaml
6:
  requirement: 21M
  berths: 10
  ships: { file: fleet.csv, first: 60, columns: { transitDays: transitDaysFar } }
  loadCurves: curves-high.yaml
7:
  requirement: 31.5M
  berths: 10
  ships: { file: fleet.csv, first: 74, columns: { transitDays: transitDaysFar } }
  loadCurves: curves-high.yaml
8:
  requirement: 21M
  berths: 10
  ships: { file: fleet.csv, first: 74, columns: { transitDays: transitDaysFar } }
  loadCurves: curves-low.yaml
9:
  requirement: 31.5M
  berths: 6
  ships: { file: fleet.csv, first: 60, columns: { transitDays: transitDaysNear } }
  loadCurves: curves-low.yaml
10:
  requirement: 21M
  berths: 6
  ships: { file: fleet.csv, first: 60, columns: { transitDays: transitDaysNear } }
  loadCurves: curves-high.yaml
11:
  requirement: 31.5M
  berths: 6
  ships: { file: fleet.csv, first: 74, columns: { transitDays: transitDaysNear } }
  loadCurves: curves-high.yaml
12:
  requirement: 21M
  berths: 6
  ships: { file: fleet.csv, first: 74, columns: { transitDays: transitDaysNear } }
  loadCurves: curves-low.yaml
13:
  requirement: 31.5M
  berths: 10
  ships: { file: fleet.csv, first: 60, columns: { transitDays: transitDaysNear } }
  loadCurves: curves-high.yaml
14:
  requirement: 21M
  berths: 10
  ships: { file: fleet.csv, first: 60, columns: { transitDays: transitDaysNear } }
  loadCurves: curves-low.yaml
15:
  requirement: 31.5M
  berths: 10
  ships: { file: fleet.csv, first: 74, columns: { transitDays: transitDaysNear } }
  loadCurves: curves-low.yaml
16:
  requirement: 21M
  berths: 10
  ships: { file: fleet.csv, first: 74, columns: { transitDays: transitDaysNear } }
  loadCurves: curves-high.yaml
