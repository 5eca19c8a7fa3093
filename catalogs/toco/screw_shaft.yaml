format: 1
maker: TOCO
kind: screw_shaft
source: TOCO MOTION ball screw catalog
units: {length: mm}
series:
  ground shaft: {table: shafts.csv, source: standard and S-type shaft tables}
options:
  - {grade: [C7, C5, C3], hand: right}
  - {where: {hands: left}, grade: [C7, C5, C3], hand: left}
