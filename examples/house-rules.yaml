# House rules, for --rules. `configurator rules` lists the names and their units.
format: 1
checks:
  house.screw_life: screw.life >= 1.5 * required.life
  house.guide_life: guide.life >= 1.5 * required.life_km
  house.rolled_length:
    title: No rolled screws over 2 m
    when: screw.process == 'rolled'
    require: screw.length <= 2000
    advice: Take a ground screw.
