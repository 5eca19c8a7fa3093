include: [parts/guide_loads.yaml]

parts:
  guide: [guide.model, guide.blocks_per_rail, guide.supply, guide.preload, guide.grade, guide.seal, guide.lubricator,
          guide.rail_type, guide.cover]

required:
  {guide.block_spacing: mm, guide.rail_length: mm, guide.parallelism: µm, guide.max_height: mm, guide.max_width: mm,
   guide.max_length: mm, guide.max_block_length: mm, guide.lubricator: ""}

pins:
  makers: guide.maker
  guide.model: guide.model
  guide.series: guide.series
  guide.size: guide.size
  guide.block: guide.block
  guide.shape: guide.shape
  guide.length_class: guide.length_class
  guide.profile: guide.profile
  guide.element: guide.element
  guide.blocks_per_rail: guide.blocks
  guide.supply: guide.supply
  guide.preload: guide.preload
  guide.grade: guide.grade
  guide.seal: guide.seal
  guide.rail_type: guide.rail_type
  guide.cover: guide.cover

data:
  - by: [guide.model]
    names:
      {guide.maker: "", guide.series: "", guide.standing: "", guide.size: "", guide.block: "", guide.shape: "",
       guide.length_class: "", guide.profile: "", guide.element: "", guide.height: mm, guide.width: mm,
       guide.block_length: mm, guide.dynamic_rating: N, guide.static_rating: N, guide.rating_distance: km,
       guide.life_exponent: "", guide.roll_rating: N·m, guide.pitch_moment: N·m, guide.yaw_moment: N·m,
       guide.pair_pitch_moment: N·m, guide.pair_yaw_moment: N·m, guide.block_mass: kg, guide.rail_mass: kg/m,
       guide.rail_width: mm, guide.rail_height: mm, guide.rail_pitch: mm, guide.rail_counterbore: mm,
       guide.end_distance: mm, guide.min_end_distance: mm, guide.max_end_distance: mm, guide.max_rail_length: mm,
       guide.slide_rail_length: mm, guide.max_stroke: mm, guide.friction: "", guide.seal_drag: N,
       guide.load_limit_share: "", guide.acceleration_limit: m/s², guide.lowest_temperature: °C,
       guide.highest_temperature: °C, guide.relubrication_distance: km, guide.relubrication_days: days,
       guide.parallelism_bands: mm, guide.mounted_on: "", guide.reverse_share: "", guide.reverse_static_share: "",
       guide.side_share: "", guide.side_static_share: "", guide.side_weight: ""}
  - {by: [guide.model], fields: [static_safety, guide.machine, shock, guide.shock], names: {guide.least_static_safety: ""}}
  - {by: [guide.model], fields: [load_factor, shock, guide.shock], names: {guide.load_factor: ""}}
  - {by: [guide.supply, guide.preload, guide.grade, guide.model], names: {guide.offer: ""}}
  - by: [guide.preload, guide.model]
    names:
      {guide.preload_share: "", guide.preload_estimated: "", guide.preload_surcharge: "", guide.speed_limit: mm/s,
       guide.max_clearance: µm, guide.parallel_error: µm, guide.level_error: µm, guide.f1: "", guide.f2: "", guide.f3: µm,
       guide.block_stiffness: N/µm}
  - by: [guide.grade, guide.model]
    names:
      {guide.base_price: "", guide.metre_price: "", guide.lead_time: days, guide.parallelism_figures: µm,
       guide.height_difference: µm, guide.width_difference: µm, guide.grade_bars_tapped: ""}
  - {by: [guide.supply, guide.model], names: {guide.supply_bars_strip: ""}}
  - by: [guide.seal, guide.model]
    names:
      {guide.seal_offer: "", guide.seal_surcharge: "", guide.seal_length: mm, guide.protection: "", guide.drag_factor: "",
       guide.oil_pads: "", guide.added_drag: N, guide.seal_bars_strip: ""}
  - {by: [guide.seal], names: {guide.seal_wanted: ""}}
  - by: [guide.lubricator, guide.model]
    names:
      {guide.lubricator_offer: "", guide.lubricator_surcharge: "", guide.lubricator_length: mm, guide.lubricator_lowest: °C,
       guide.lubricator_highest: °C}
  - {by: [guide.rail_type, guide.model], names: {guide.rail_type_offer: "", guide.rail_type_surcharge: "", guide.tightening: N·m}}
  - {by: [guide.cover, guide.model], names: {guide.cover_offer: "", guide.cover_surcharge: ""}}
  - {by: [guide.blocks_per_rail], fields: [guide.blocks_per_rail], names: {guide.blocks: "", guide.in_contact: ""}}
  # One value for each block: 1 at that corner of the table, numbered as in PMI's section 9, and 0 elsewhere.
  - {by: [guide.blocks_per_rail], names: {guide.corner_1: "", guide.corner_2: "", guide.corner_3: "", guide.corner_4: ""}}
  # From the rigid-table model, for each phase and block.
  - by: [guide.blocks_per_rail]
    fields: [mass, loads, force, orientation, tilt, drive, duty, motion.accel_time, motion.acceleration, motion.decel_time,
             guide.rails, guide.blocks_per_rail, guide.block_spacing, guide.rail_spacing]
    names: {guide.radial: N, guide.lateral: N, guide.roll: N·m, guide.pitch: N·m, guide.yaw: N·m, guide.deflecting_load: N}
  - {fields: [stroke, motion.moves], names: {guide.distance: mm}}
  - {fields: [guide.rails], names: {guide.rails: ""}}
  - {fields: [guide.rail_spacing], names: {guide.rail_spacing: mm}}
  - {fields: [application, guide.application], names: {guide.advised_grades: "", guide.advised_preloads: ""}}
  - {fields: [environment, guide.environment], names: {guide.harshness: ""}}
  - {fields: [guide.max_length, max_length], names: {guide.room: mm}}
  # The figures of an order code that is being checked.
  - names: {guide.coded_length: mm, guide.coded_first_hole: mm, guide.coded_last_hole: mm, guide.coded_rails: ""}
  - names: {guide.is_own: "", guide.is_named: "", guide.blocks_open: "", guide.cuts_metal: ""}
  - names: {guide.size_is_open: ""}

cost:
  guide.block_price: {formula: price.factor * guide.base_price, count: guide.block_count}
  guide.block_preload: {formula: price.factor * guide.preload_surcharge, count: guide.block_count}
  guide.block_seal: {formula: price.factor * guide.seal_surcharge, count: guide.block_count}
  guide.block_lubricator: {formula: price.factor * guide.lubricator_surcharge, count: guide.block_count}
  guide.rail_price: {formula: price.factor * guide.metre_price * guide.rail_length / 1000, count: guide.rails}
  guide.rail_type: {formula: price.factor * guide.rail_type_surcharge, count: guide.rails}
  guide.rail_cover: {formula: price.factor * guide.cover_surcharge, count: guide.rails}

quantities:
  # Ratings. Without a rating for the pair, each of two blocks in contact is held to its own, which is on the safe side.
  guide.block_count: {title: Blocks in all, formula: guide.rails * guide.blocks, report: false}
  guide.pitch_rating:
    title: Pitch rating for each block
    formula: fill(guide.pair_pitch_moment / 2, guide.pitch_moment) if guide.in_contact else guide.pitch_moment
    unit: N·m
    source: PMI General Catalog, linear guideway section 12
    report: false
  guide.yaw_rating:
    title: Yaw rating for each block
    formula: fill(guide.pair_yaw_moment / 2, guide.yaw_moment) if guide.in_contact else guide.yaw_moment
    unit: N·m
    source: PMI General Catalog, linear guideway section 12
    report: false
  guide.contact_factor:
    title: Contact factor
    formula: 0.81 if guide.in_contact else 1
    source: PMI General Catalog, KM series, for two blocks in contact; THK General Catalog 511, page A1-66
    report: false

  # Loads, each as the radial load that strains a block as much. The shares are 1 where it is equally strong in all directions.
  guide.pressing_load: {title: Load that presses a block onto its rail, formula: "max(guide.radial, 0)", unit: N, report: false}
  guide.lifting_load: {title: Load that lifts a block off its rail, formula: "max(-guide.radial, 0)", unit: N, report: false}
  guide.tilt_load:
    title: Load from the roll and pitch moments on a block
    formula: >-
      moment_load(guide.roll, guide.roll_rating, guide.static_rating)
      + moment_load(guide.pitch, guide.pitch_rating, guide.static_rating)
    unit: N
    source: PMI General Catalog, linear guideway section 7; THK General Catalog 511, pages A1-41 and A1-42
    report: false
  guide.side_load:
    title: Side load on a block, with its yaw moment
    formula: abs(guide.lateral) + moment_load(guide.yaw, guide.yaw_rating, guide.side_static_share * guide.static_rating)
    unit: N
    source: PMI General Catalog, linear guideway section 7; THK General Catalog 511, page A1-41
    report: false
  guide.side_factor:
    title: Radial load for each newton of side load
    formula: >-
      side_factor(guide.lifting_load + guide.tilt_load, guide.side_share, guide.reverse_share, guide.side_weight)
    source: THK General Catalog 511, pages A1-58 to A1-60
    report: false
  guide.load:
    title: Equivalent load of each block in each phase
    formula: guide.pressing_load + guide.lifting_load / guide.reverse_share + guide.tilt_load + guide.side_factor * guide.side_load
    unit: N
    source: PMI General Catalog, linear guideway section 7; THK General Catalog 511, pages A1-58 to A1-60
    report: false
    replaces: true
  guide.static_load:
    title: Equivalent static load of each block in each phase
    formula: >-
      guide.pressing_load + guide.lifting_load / guide.reverse_static_share + guide.tilt_load
      + guide.side_load / guide.side_static_share
    unit: N
    source: PMI General Catalog, linear guideway section 7; THK General Catalog 511, pages A1-58 to A1-61
    report: false
  guide.max_load: {title: Peak block load, formula: largest(largest(guide.static_load)), unit: N, replaces: true}

  # Stiffness. The blocks are linear springs, as stiff sideways as radially; table, bolts and bed are rigid.
  guide.stiffness:
    title: Radial stiffness of all blocks together
    formula: guide.block_count * guide.block_stiffness
    unit: N/µm
    source: HIWIN Linear Guideway Technical Information (2022), tables of radial stiffness
  guide.deflection:
    title: Deflection at the load, from the blocks alone
    formula: guide.deflecting_load / guide.block_stiffness
    unit: µm
    source: Rigid table on HIWIN's radial stiffness (2022), which is taken to hold sideways too

  # Life
  guide.block_1.mean_load: {title: "Mean load at -x, +y", formula: total(guide.corner_1 * guide.block_mean_load), unit: N}
  guide.block_2.mean_load: {title: "Mean load at +x, +y", formula: total(guide.corner_2 * guide.block_mean_load), unit: N}
  guide.block_3.mean_load: {title: "Mean load at +x, -y", formula: total(guide.corner_3 * guide.block_mean_load), unit: N}
  guide.block_4.mean_load: {title: "Mean load at -x, -y", formula: total(guide.corner_4 * guide.block_mean_load), unit: N}
  guide.preload_force:
    title: Preload of a block
    formula: guide.preload_share * guide.dynamic_rating
    unit: N
    source: PMI General Catalog, linear guideway section 11.2
  guide.preloaded_mean_load:
    title: Mean load of the worst block, with the preload
    formula: largest(preloaded_block_load(guide.load, guide.preload_force, guide.distance, guide.life_exponent))
    unit: N
    source: PMI General Catalog, linear guideway section 11, with Hertz contact below lift-off
    report: false
  guide.preloaded_life:
    title: Guide life with the preload counted
    formula: >-
      life.reliability_factor * guide.rating_distance
      * (guide.contact_factor * guide.dynamic_rating / (guide.load_factor * guide.preloaded_mean_load))
      ** guide.life_exponent
    unit: km
    source: PMI General Catalog, linear guideway sections 4.5 and 11
  guide.least_life:
    {title: Guide life with the preload counted, formula: guide.preloaded_life, unit: km, report: false, replaces: true}
  guide.speed_margin: {title: Speed limit over top speed, formula: guide.speed_limit / cycle.top_speed - 1}

  # Lengths
  guide.full_block_length:
    title: Block length with seals and lubricator
    formula: guide.block_length + guide.seal_length + guide.lubricator_length
    unit: mm
    source: PMI General Catalog, linear guideway sections 15.1 and 15.2
  guide.carriage_length:
    title: Length over the blocks of a rail
    formula: (guide.blocks - 1) * first(required.guide.block_spacing, guide.full_block_length) + guide.full_block_length
    unit: mm
  guide.needed_length:
    title: Rail that the stroke needs
    formula: required.stroke + 2 * required.overtravel + guide.carriage_length
    unit: mm
    report: false
  guide.wanted_length:
    title: Rail with the usual overtravel
    formula: guide.needed_length + 2 * first(usual.overtravel, 0)
    unit: mm
    source: Allowance of this program
    report: false
  guide.least_end: {title: Least end distance to cut, formula: "fill(guide.min_end_distance, guide.end_distance)", unit: mm, report: false}
  guide.standard_length:
    title: Rail length with the standard end distances
    formula: fill(standard_length(guide.wanted_length, guide.rail_pitch, guide.end_distance), ceil(guide.wanted_length))
    unit: mm
    source: PMI General Catalog, linear guideway section 12; cpc 2007 catalog, MR section 3
    report: false
  # Where the maker prints no greatest end distance, the cut must clear the next hole.
  guide.most_end:
    {title: Greatest end distance to cut, formula: "fill(guide.max_end_distance, guide.rail_pitch - guide.least_end)", unit: mm, report: false}
  guide.short_length:
    title: Shortest rail with the usual overtravel
    formula: fill(shortest_length(guide.wanted_length, guide.rail_pitch, guide.least_end, guide.most_end), ceil(guide.wanted_length))
    unit: mm
    report: false
  guide.shortest_length:
    title: Shortest rail with valid end distances
    formula: fill(shortest_length(guide.needed_length, guide.rail_pitch, guide.least_end, guide.most_end), ceil(guide.needed_length))
    unit: mm
    source: PMI General Catalog, linear guideway section 12; cpc 2007 catalog, MR section 3
    report: false
  guide.cut_length:
    title: The standard length, or the shortest where only that fits the room or stays in one piece
    formula: >-
      guide.shortest_length if guide.short_length > first(guide.room, 1e9)
      else guide.short_length if guide.standard_length > first(guide.room, 1e9)
      or guide.short_length <= fill(guide.max_rail_length, 1e9) < guide.standard_length else guide.standard_length
    unit: mm
    report: false
  guide.given_length: {title: Rail length given, formula: "first(guide.coded_length, required.guide.rail_length)", unit: mm, report: false}
  guide.rail_length:
    title: Rail length
    formula: fill(guide.slide_rail_length, first(guide.given_length, guide.cut_length))
    unit: mm
  guide.overtravel:
    title: Overtravel at each end
    formula: (fill(guide.max_stroke, guide.rail_length - guide.carriage_length) - required.stroke) / 2
    unit: mm
  guide.spare_ends:
    title: End distance, with at least the least to cut
    formula: equal_ends(guide.rail_length, guide.rail_pitch, guide.least_end)
    unit: mm
    report: false
  # Where the maker prints no least end distance and the cut would meet a counterbore, one more hole is kept.
  guide.equal_ends:
    title: End distance, the same at both ends
    formula: >-
      guide.end_distance
      if known(guide.max_stroke) or off_pitch(guide.rail_length, guide.end_distance, guide.end_distance, guide.rail_pitch) == 0
      else guide.spare_ends - guide.rail_pitch / 2
      if not known(guide.min_end_distance) and guide.spare_ends > guide.rail_pitch - fill(guide.rail_counterbore, 0) / 2
      else guide.spare_ends
    unit: mm
    report: false
  guide.first_hole: {title: First hole from its end, formula: "first(guide.coded_first_hole, guide.equal_ends)", unit: mm, report: false}
  guide.last_hole: {title: Last hole from its end, formula: "first(guide.coded_last_hole, guide.equal_ends)", unit: mm, report: false}
  guide.parallelism:
    title: Running parallelism
    formula: banded(guide.rail_length, guide.parallelism_bands, guide.parallelism_figures)
    unit: µm
    source: PMI General Catalog, linear guideway section 10.2

  # What the drive feels. Where a figure is not printed, masses are those of solid steel, and the seal drag is
  # 0.012 N · size², which is above the printed figures of the miniature blocks.
  guide.moving_mass:
    title: Mass of the blocks
    formula: >-
      guide.block_count * fill(guide.block_mass, fill(7.8e-6 * guide.height * guide.width * guide.block_length, 0))
    unit: kg
  guide.mass:
    title: Mass of blocks and rails
    formula: >-
      guide.moving_mass
      + guide.rails * fill(fill(guide.rail_mass, 7.8e-3 * guide.rail_width * guide.rail_height) * guide.rail_length / 1000, 0)
    unit: kg
  guide.drag:
    title: Drag of all seals
    formula: guide.block_count * (guide.drag_factor * fill(guide.seal_drag, fill(0.012 * guide.size ** 2, 0)) + guide.added_drag)
    unit: N
    source: PMI General Catalog, linear guideway section 15.1; cpc 2007 catalog, MR section 2.4
  guide.resistance:
    title: Resistance of the guides in each phase
    formula: >-
      first(required.friction, fill(guide.friction, 0.005))
      * over_blocks(fill(guide.load, abs(guide.radial) + abs(guide.lateral))) + guide.drag + required.drag
    unit: N
    source: PMI General Catalog, linear guideway section 5
    report: false
  guide.drive_force:
    title: Peak drive force
    formula: >-
      largest(abs((cycle.mass + guide.moving_mass) * (cycle.acceleration - gravity.x) - cycle.axial_force
      + cycle.direction * guide.resistance))
    unit: N
    source: PMI General Catalog, linear guideway section 5

  # Fitting and upkeep
  guide.parallel_tolerance:
    title: How far two rails may be out of parallel
    formula: fill(guide.parallel_error, guide.f3)
    unit: µm
    source: PMI General Catalog, linear guideway section 13.3; cpc 2007 catalog, eq. 17
  guide.level_tolerance:
    title: How far two rails may differ in height
    formula: guide.rail_spacing * fill(guide.level_error / 500, guide.f1 / 10)
    unit: µm
    source: PMI General Catalog, linear guideway section 13.3; cpc 2007 catalog, eq. 15
  guide.block_level_tolerance:
    title: How far two blocks of a rail may differ in height
    formula: required.guide.block_spacing * guide.f2 / 100
    unit: µm
    source: cpc 2007 catalog, eq. 16
  guide.height_spread:
    title: Greatest difference in height between the blocks
    formula: guide.height_difference
    unit: µm
    source: PMI General Catalog, linear guideway section 10.2; cpc 2007 catalog, MR section 2.1
  guide.width_spread:
    title: Greatest difference in side offset between the blocks
    formula: guide.width_difference
    unit: µm
    source: PMI General Catalog, linear guideway section 10.2; cpc 2007 catalog, MR section 2.1
  guide.clearance:
    title: Greatest play in a block
    formula: max(guide.max_clearance, 0) if known(guide.max_clearance) else 0 if guide.preload_share > 0 else unknown
    unit: µm
    source: cpc 2007 catalog, MR section 2.2
  guide.bolt_torque:
    title: Torque for the rail's bolts
    formula: guide.tightening
    unit: N·m
    source: PMI General Catalog, linear guideway section 14.5; cpc 2007 catalog, MR section 4
  guide.relubrication_interval:
    title: Longest running time between greasings
    formula: >-
      fill(min(guide.relubrication_distance * 1e6 / (cycle.mean_speed * 3600), fill(24 * guide.relubrication_days, 1e9)),
      24 * guide.relubrication_days)
    unit: h
    source: PMI General Catalog, linear guideway section 15.2; cpc 2007 catalog, MR section 2.3; for cpc, the travel is borrowed from PMI

checks:
  guide.combination:
    title: The maker builds this preload and grade, as a set or as separate parts
    require: guide.offer >= 1
    role: exists
  guide.seal_made: {title: The maker builds this seal, require: guide.seal_offer, role: exists}
  guide.lubricator_made: {title: The maker builds this lubricator, require: guide.lubricator_offer, role: exists}
  guide.rail_made: {title: The maker builds this type of rail, require: guide.rail_type_offer, role: exists}
  guide.cover_made: {title: The maker builds this cover, require: guide.cover_offer, role: exists}
  guide.capped_holes:
    title: Caps need a counterbored rail
    require: guide.rail_type != 'tapped' or guide.cover in ('standard', 'CC')
    role: exists
  guide.strip_seal:
    title: The maker builds the cover strip with these seals
    require: guide.cover != 'CC' or not guide.seal_bars_strip
    role: exists
  guide.strip_supply:
    title: The maker sells the cover strip with a separate rail
    require: guide.cover != 'CC' or not guide.supply_bars_strip
    role: exists
  guide.tapped_grade:
    title: The maker builds a tapped rail in this grade
    require: guide.rail_type != 'tapped' or not guide.grade_bars_tapped
    role: exists
  guide.one_slide:
    title: A stroke slide has one block
    require: not known(guide.max_stroke) or guide.blocks == 1
    role: exists
  guide.trusted:
    title: The catalog row is trusted and on sale
    require: guide.standing in ('printed', 'repaired')
    role: exists
  guide.standard: {title: "A standard combination, not one made on request", require: guide.offer >= 2, role: offer}
  guide.extra_lubricator:
    title: A lubricator only when asked for
    require: guide.lubricator == 'none' or first(required.guide.lubricator, False)
    role: offer
  guide.lubricator_known:
    title: The catalog gives the block's length with this lubricator
    require: known(guide.lubricator_length)
    role: offer
  guide.usual_seal: {title: Seals for special duty only when they are named, require: guide.seal_wanted, role: offer}
  guide.usual_mounting:
    title: A block that is bolted on its side only when it is named
    require: guide.mounted_on != 'side' or guide.is_named
    role: offer
  guide.priced:
    title: The price book prices it
    when: not guide.is_own
    require: known(guide.base_price) and known(guide.metre_price)
    role: offer
  guide.complete:
    title: The catalog gives the block's length and every rating that the loads need
    when: not guide.is_own
    require: known(guide.block_length) and known(guide.max_load)
    role: offer

  guide.preloaded_life:
    title: Guide life with the preload counted
    when: guide.preload_share > 0
    require: guide.preloaded_life >= required.life_km
    asked_by: []
    source: PMI General Catalog, linear guideway section 11
    advice: Take a lighter preload or a larger block.
  guide.force_safety:
    title: Guide static safety on the forces alone
    when: not known(guide.max_load)
    require: guide.static_rating / largest(largest(abs(guide.radial) + abs(guide.lateral))) >= guide.least_static_safety
    source: PMI General Catalog, linear guideway section 4.3
  guide.stated_length:
    title: The code's rail has the length asked for
    require: guide.coded_length == required.guide.rail_length
    asked_by: [guide.rail_length]
    source: Your limit
  guide.load_limit:
    title: Peak load within half the dynamic rating
    when: known(guide.load_limit_share)
    require: guide.max_load <= guide.load_limit_share * guide.dynamic_rating
    source: cpc 2007 catalog, MR section 2.5
  # Above the lowest limit that any maker prints, a block without a limit of its own is reported as unknown.
  guide.speed:
    title: Guide speed
    when: known(guide.speed_limit) or cycle.top_speed > 3000
    require: cycle.top_speed <= guide.speed_limit
    source: cpc 2007 catalog, MR section 2.1
  guide.acceleration:
    title: Guide acceleration
    when: known(guide.acceleration_limit) or largest(abs(cycle.acceleration)) > 250
    require: largest(abs(cycle.acceleration)) <= guide.acceleration_limit
    source: cpc 2007 catalog, MR section 2.1
  guide.temperature:
    title: Highest temperature of the blocks
    when: given(required.temperature) and (known(guide.highest_temperature) or required.temperature > 80)
    require: required.temperature <= guide.highest_temperature
    asked_by: [temperature]
    source: PMI General Catalog, linear guideway precautions; cpc 2007 catalog, MR section 2.2 and ST section 1
    advice: Blocks with plastic parts take 80 °C, and 100 °C only briefly.
  guide.cold:
    title: Lowest temperature of the blocks
    when: required.temperature < 0
    require: not required.temperature < guide.lowest_temperature
    asked_by: [temperature]
    source: cpc 2007 catalog, MR section 2.2; PMI prints none
  guide.lubricator_temperature:
    title: Temperature of the lubricator
    when: known(guide.lubricator_highest)
    require: guide.lubricator_lowest <= required.temperature <= guide.lubricator_highest
    asked_by: [temperature]
    source: HIWIN Linear Guideway Technical Information (2018), section 2-11-6
  guide.parallelism:
    title: Running parallelism
    require: guide.parallelism <= required.guide.parallelism
    source: PMI General Catalog, linear guideway section 10.2
    advice: The makers' tables end at about the longest single rail, and cpc's chart is not in our data.
  guide.application_grade:
    title: At least the grade that PMI advises for the application
    when: not guide.is_own
    require: guide.grade in guide.advised_grades
    asked_by: [application, guide.application]
    source: PMI General Catalog, linear guideway section 10.1
  guide.application_preload:
    title: At least the preload that PMI advises for the application
    when: not guide.is_own
    require: guide.preload in guide.advised_preloads
    asked_by: [application, guide.application]
    source: PMI General Catalog, linear guideway section 11.1
  guide.environment:
    title: Seals for the environment
    when: guide.harshness > 0 and not guide.is_own
    require: not guide.protection < guide.harshness
    asked_by: [environment, guide.environment]
    source: Our reading of the PMI General Catalog, linear guideway section 15.1, and the cpc 2007 catalog, MR section 1.2
    advice: Dust needs bottom seals or end plates, and chips and spatter a metal scraper.
  guide.rail_cover:
    title: No plastic caps under spatter
    when: guide.harshness == 3 and not guide.is_own
    require: guide.cover in ('CC', 'MC') or guide.rail_type == 'tapped'
    asked_by: [environment, guide.environment]
    source: Common practice
  guide.lubricator:
    title: A lubricator or oil pads
    when: required.guide.lubricator
    require: guide.lubricator != 'none' or guide.oil_pads > 0
    asked_by: [guide.lubricator]
    source: Your limit
  guide.block_overlap:
    title: The blocks of a rail do not overlap
    when: guide.blocks > 1
    require: guide.full_block_length <= required.guide.block_spacing
    asked_by: []
    source: Geometry
    advice: Set the blocks further apart, or take shorter ones.
  guide.rail_overlap:
    title: The blocks of neighbouring rails do not overlap
    require: guide.width <= guide.rail_spacing
    source: Geometry
  guide.travel:
    title: Stroke and blocks fit on the rail
    when: not known(guide.max_stroke)
    require: guide.needed_length <= guide.rail_length
    source: Geometry
  guide.slide_stroke:
    title: Stroke of the slide
    when: known(guide.max_stroke)
    require: required.stroke + 2 * required.overtravel <= guide.max_stroke
    source: cpc 2007 catalog, ST section 4
  guide.slide_length:
    title: The slide has the rail length asked for
    when: known(guide.max_stroke)
    require: guide.rail_length == required.guide.rail_length
    asked_by: [guide.rail_length]
    source: Your limit
  guide.hole_pattern:
    title: The rail's length is on the hole pitch, with valid end distances
    when: given(guide.given_length) and known(guide.rail_pitch) and not known(guide.max_stroke)
    require: >-
      off_pitch(guide.rail_length, guide.first_hole, guide.last_hole, guide.rail_pitch) == 0
      and min(guide.first_hole, guide.last_hole) >= fill(guide.min_end_distance, guide.rail_counterbore / 2)
      and max(guide.first_hole, guide.last_hole) <= fill(guide.max_end_distance, guide.rail_length)
    source: PMI General Catalog, linear guideway section 12; cpc 2007 catalog, MR section 3
    advice: The length less both end distances must be a whole number of hole pitches.
  guide.height: {title: Height of block and rail, require: guide.height <= required.guide.max_height, source: Your limit}
  guide.width: {title: Block width, require: guide.width <= required.guide.max_width, source: Your limit}
  # A stroke slide overhangs its rail by half the stroke at each end.
  guide.length:
    title: Length of the rail, or of all that a stroke slide sweeps
    require: (guide.needed_length if known(guide.max_stroke) else guide.rail_length) <= required.guide.max_length
    source: Your limit
  guide.block_length:
    title: Block length with seals and lubricator
    require: guide.full_block_length <= required.guide.max_block_length
    source: Your limit
  guide.lead_time: {title: Lead time of the guides, require: guide.lead_time <= required.max_lead_time, source: Price book}

  guide.application_block:
    title: A full-size block for a precise machine tool
    when: guide.cuts_metal and not guide.is_own
    require: >-
      guide.length_class != 'short' and guide.profile not in ('low', 'miniature')
      and (guide.profile != 'wide' or fill(guide.size, 25) > 15)
    severity: advice
    priority: 58
    source: Common practice
    advice: Short, low and miniature blocks may last, but are less stiff under a cut.
  guide.miniature_load:
    title: Mass on a miniature guide
    when: guide.profile == 'miniature' and guide.size_is_open
    require: largest(cycle.mass) <= 0.07 * guide.size ** 2
    unit: kg
    severity: advice
    priority: 46
    source: Our own limit
    advice: A miniature guide may last, but its thin rail and small bolts suit light work. Take a larger size.
  guide.two_blocks:
    title: Two blocks a rail, as a block_spacing suggests
    when: guide.blocks_open and guide.blocks > 2
    require: guide.blocks <= 2
    severity: advice
    priority: 55
    source: Layout of this program
    advice: Two would not do. The blocks are each a block_spacing apart, so the table is longer and must be stiff.
  guide.overtravel:
    title: The usual overtravel
    require: guide.overtravel >= usual.overtravel
    severity: advice
    priority: 45
    source: Geometry
    advice: The blocks run to the very end of their travel. Allow more length, or state the overtravel that you need.
  guide.single_rail:
    title: The rail is one piece
    when: known(guide.max_rail_length)
    require: guide.rail_length <= guide.max_rail_length
    severity: advice
    priority: 35
    source: PMI General Catalog, linear guideway sections 12 and 13.3; cpc 2007 catalog, MR section 3
    advice: The rail comes in jointed pieces.
  guide.matched_rails:
    title: The code is for this number of rails
    require: guide.coded_rails == guide.rails
    severity: warning
    source: PMI General Catalog, linear guideway section 12; cpc 2007 catalog, MR section 3
    advice: Rails in one plane are matched only if the code ends in their number, such as II.
  guide.short_stroke:
    title: Stroke of two block lengths
    when: not known(guide.max_stroke)
    require: cycle.longest_move >= 2 * guide.block_length
    severity: warning
    source: PMI General Catalog, linear guideway section 15.2; cpc 2007 catalog, MR section 2.3
    advice: Grease the blocks from both ends and more often, and run two block lengths when you do.
  guide.slide_life:
    title: A stroke slide's life is an upper bound
    when: known(guide.max_stroke)
    require: not known(guide.max_stroke)
    severity: warning
    source: cpc 2007 catalog, ST eq. 19
    advice: Its short-stroke factor is not in our data and is taken as 1; ask cpc for it.
