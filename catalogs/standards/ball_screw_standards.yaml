# Figures that hold for ball screws of any make.
lead_accuracy:
  source: JIS B 1192, as in the PMI General Catalog, ball screw tables 2.2, 2.3 and 14.1
  # ±E in µm for a ground thread up to each length. TOCO's table 1.3.2 is the same or tighter.
  table: lead-accuracy.csv
  # e300 in µm: the variation within any 300 mm.
  per_300_mm: {C0: 3.5, C1: 5, C2: 7, C3: 8, C4: 12, C5: 18, C6: 25, C7: 50, C8: 100, C10: 210}
mountings:
  source: PMI General Catalog, ball screw eq. 3.1, 3.3, 5.3 and 5.4
  # speed is f, with 80 % of the critical speed in it. buckling is m, with half the Euler load in it.
  factors:
    fixed-supported: {speed: 15.1, buckling: 10.2, stiffness: 1}
    fixed-fixed: {speed: 21.9, buckling: 20.3, stiffness: 4}
    supported-supported: {speed: 9.7, buckling: 5.1, stiffness: 1}
    fixed-free: {speed: 3.4, buckling: 1.3, stiffness: 1}
