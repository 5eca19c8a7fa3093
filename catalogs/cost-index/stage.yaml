# An estimate of relative cost, not a price, on the scale of ball-screw.yaml. No listing was found for a stage, so all
# of it is assumption: a KM3305A on a 400 mm rail in grade N is taken at 2.8 times its screw alone as a ground C5.
# A part costs (base + per_metre · rail length) · its factors, plus a share of base for each surcharge.
base: >-
  270 * (width / 60) ** 1.2 * (height / 33) ** 0.2 * (0.97 + 0.072 * lead / fill(diameter, lead))
  * (0.7 + 0.3 * fill(blocks, 1)) * (0.94 if block in ('C', 'D') else 1)
per_metre: 420 * (width / 60) ** 1.2 * (height / 33) ** 0.2
factors:
  grade: {"N": 1, H: 1.15, P: 1.3}
surcharges:
  cover: {cover: 0.15, bellows: 0.45}
  sensor: {"1": 0.04, "2": 0.2, "3": 0.2, "4": 0.25, "5": 0.25, "6": 0.25, "7": 0.25, "8": 0.25, "9": 0.25, A: 0.25}
  finish: {electroless: 0.15, PS-C: 0.2, PS-CF: 0.3}
  special: {high-support: 0.05, machining: 0.2}
