# yaml-language-server: $schema=../../schema/vessel.schema.json
# Tern is fictional: a 4.8 m outboard runabout, invented to show the program.
# The manual's page "Small craft" explains every key.
format: 1
name: Tern
# Add irs-open-craft for an open passenger craft.
rules: [tp1332, gl-annex-h]

booklet: {number: TER-STB-001, revision: A, date: 2026-04-14, reason: "First issue, after the swamped tests"}
particulars:
  type: 4.8 m open outboard runabout (fictional)
  builder: The Building Yard, Port Example
  yard_number: "48-01"
  area_of_operation: Sheltered coastal waters, by day
# Metres and cubic metres, unless a key names another unit.
dimensions: {loa: 4.8, beam: 2.0, depth: 0.95}

# Leave out what is not yet known: the booklet gives what it can, and names each key that it lacks.
small_craft:
  hull: monohull                  # monohull, catamaran, pontoon or inflatable
  deck: open                      # open, partly-decked or decked
  persons: 5                      # Asked for, crew included
  seats: 6                        # Occupant positions
  benches: [{length: 1.7, depth: 0.75}, {length: 1.5, depth: 0.8}]  # Foot room included
  dry_mass_kg: 350                # Without outboard or portable tank
  freeboards_mm: {forward: [700, 695], midships: [570, 580], aft: [560, 555]}  # [port, starboard], fully loaded
  gl_category: IV                 # I to V
  engine: outboard                # outboard, inboard or none
  steering: remote                # remote or tiller
  transom_width: 1.8              # The greatest, with fixed rub rails
  deadrise: 12                    # Degrees, amidships
  volume: 3.9                     # Inside the hull under the static float plane, the well included
  motor_well_volume: 0.1

  tp1332:
    well_drain_minutes: 2.5       # For a full motor well
    # The level flotation tests. Build once without their results, to get the test weights.
    swamped:
      live_load_kg: 375
      ballast: cast-iron          # What the test weights are made of
      area_length: 3.1            # Of the person-carrying area
      area_breadth: 1.6
      hours: 20
      level: {heel: 3, end_above_water: yes, depth_mm: 90}
      stability: {heel: 17, end_above_water: yes, depth_mm: 180, edge_mm: 120, spread: 75, height_mm: 130}
    # yes, no or n/a. `bookletgen rules tp1332` says what each is. These answers are Tern's: delete each until it is true of your boat.
    declarations:
      openings: yes
      well_turns_water: yes
      well_openings: yes
      swamped_fittings: yes
      swamped_weights: yes
      swamped_tanks: n/a
      swamped_air_chambers: n/a

  gl:
    freeboard_at_engine_mm: 565   # The least, with one person at the outboard
    declarations: {swamped: yes}
