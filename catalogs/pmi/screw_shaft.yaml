format: 1
maker: PMI
kind: screw_shaft
source: PMI General Catalog (about 2009)
units: {length: mm}
series:
  rolled shaft: {table: rolled-shafts.csv, source: ball screws 14.7, code: shaft}
options:
  - {grade: [C10, C8, C7], hand: right}
  - {grade: [C6, C5], hand: right, offer: on_request}
  - {where: {hands: left}, grade: [C10, C8, C7], hand: left}
  - {where: {hands: left}, grade: [C6, C5], hand: left, offer: on_request}
codes:
  shaft:
    patterns: "{starts}{hand}{shaft_size}-{length}-{grade}"
    symbols: {starts: {"1": ""}, hand: {right: R, left: L}}
