# yaml-language-server: $schema=../../schema/vessel.schema.json
# Fulmar is fictional: a 40 m passenger catamaran of category B, invented to show the High-Speed Craft Code.
# The manual's pages "Damage stability" and "High-speed craft" explain her keys.
format: 1
name: Fulmar
rules: [hsc2000]

# Raise the revision at each issue.
booklet: {number: FUL-STB-001, revision: A, date: 2026-05-11, reason: First issue}

particulars:
  type: 40 m high-speed passenger catamaran (fictional)
  official_number: "000000"
  port_of_registry: Port Example
  owner: The Ferry Company, 2 Harbour Road, Port Example
  classification_society: The Classification Society
  builder: The Building Yard
  yard_number: "301"
  keel_laid: February 2025
  gross_tonnage: 480
  area_of_operation: The routes in her permit to operate
  crew: 6
  passengers: 360

# Metres. Lengths are forward of the aft perpendicular, heights above the baseline, and y is to starboard.
# `summer_draught` is her design waterline, from which the extents of damage are worked out.
dimensions: {loa: 41.6, lbp: 40.0, beam: 11.0, depth: 4.2, summer_draught: 1.32, assigned_freeboard: 2.88, keel_thickness: 0.01, rake_of_keel: 0.0}
draught_marks:
- {name: Aft marks, x: 2.0}
- {name: Forward marks, x: 36.0}
service_speed: 32                 # Knots

# A closed model of all that is watertight. Her hydrostatics, cross curves and tank tables are computed from it.
hull: {file: hull.obj}
tables: {tanks: tanks.csv, openings: openings.csv}
# Her side view, as points [x, z].
windage:
  outlines:
  - {name: Hull, points: [[0, 0.45], [14, 0], [34, 0], [39.4, 0.5], [41.6, 4.2], [0, 4.2]]}
  - {name: Main saloon, points: [[4, 4.2], [35, 4.2], [32.5, 6.7], [4, 6.7]]}
  - {name: Upper saloon and bridge, points: [[10, 6.7], [28, 6.7], [26.5, 9.1], [10, 9.1]]}

# Tonnes and metres. After an inclining test, write `lightship: {inclining: inclining.yaml}`.
lightship: {mass: 118.0, lcg: 17.3, tcg: 0.0, vcg: 3.9, basis: Inclining report held aboard, date: 2026-04-20}

# Tanks are per cent of volume; one that is left out is empty. &name marks something to use again, as *name.
conditions:
- name: Full load departure
  items: &full
  - &crew {name: Crew and effects, mass: 0.6, lcg: 24, tcg: 0, vcg: 6.5}
  - {name: Passengers on the main deck, mass: 19.5, lcg: 19, tcg: 0, vcg: 4.95}
  - {name: Passengers on the upper deck, mass: 7.5, lcg: 17, tcg: 0, vcg: 7.45}
  - {name: Luggage and stores, mass: 4.0, lcg: 8, tcg: 0, vcg: 4.8}
  tanks: {FOP: 98, FOS: 98, FW: 98}
- name: Full load arrival
  items: *full
  tanks: {FOP: 10, FOS: 10, FW: 10}
- name: Light arrival, no passengers
  items: [*crew]
  tanks: {FOP: 10, FOS: 10, FW: 10}

# Each hull has a watertight deck at 1.9 m, above the design waterline, so that raking floods only the voids under it.
# A compartment is the hull inside a box, which may reach outside her. Its `kind` gives its permeability.
# Her damage cases are generated from these and the Code's extents.
compartments:
- {id: B1P, name: "Bottom void 1, port", kind: void, x: [-1, 5], y: [-6, -2.7], z: [-1, 1.9]}
- {id: B2P, name: "Bottom void 2, port", kind: void, x: [5, 12], y: [-6, -2.7], z: [-1, 1.9]}
- {id: B3P, name: "Bottom void 3, port", kind: void, x: [12, 17], y: [-6, -2.7], z: [-1, 1.9]}
- {id: B4P, name: "Bottom void 4, port", kind: void, x: [17, 22], y: [-6, -2.7], z: [-1, 1.9]}
- {id: B5P, name: "Bottom void 5, port", kind: void, x: [22, 26.5], y: [-6, -2.7], z: [-1, 1.9]}
- {id: B6P, name: "Bottom void 6, port", kind: void, x: [26.5, 31], y: [-6, -2.7], z: [-1, 1.9]}
- {id: B7P, name: "Bottom void 7, port", kind: void, x: [31, 35.5], y: [-6, -2.7], z: [-1, 1.9]}
- {id: B8P, name: "Bottom void 8, port", kind: void, x: [35.5, 43], y: [-6, -2.7], z: [-1, 1.9]}
- {id: H1P, name: "Jet room, port", kind: machinery, x: [-1, 5], y: [-6, -2.7], z: [1.9, 5]}
- {id: H2P, name: "Engine room, port", kind: machinery, x: [5, 12], y: [-6, -2.7], z: [1.9, 5]}
- {id: H3P, name: "Generator room, port", kind: machinery, x: [12, 17], y: [-6, -2.7], z: [1.9, 5]}
- {id: H4P, name: "Tank room, port", kind: void, x: [17, 22], y: [-6, -2.7], z: [1.9, 5]}
- {id: H5P, name: "Store, port", kind: light-stores, x: [22, 26.5], y: [-6, -2.7], z: [1.9, 5]}
- {id: H6P, name: "Void 6, port", kind: void, x: [26.5, 31], y: [-6, -2.7], z: [1.9, 5]}
- {id: H7P, name: "Void 7, port", kind: void, x: [31, 35.5], y: [-6, -2.7], z: [1.9, 5]}
- {id: H8P, name: "Fore peak, port", kind: void, x: [35.5, 43], y: [-6, -2.7], z: [1.9, 5]}
- {id: B1S, name: "Bottom void 1, starboard", kind: void, x: [-1, 5], y: [2.7, 6], z: [-1, 1.9]}
- {id: B2S, name: "Bottom void 2, starboard", kind: void, x: [5, 12], y: [2.7, 6], z: [-1, 1.9]}
- {id: B3S, name: "Bottom void 3, starboard", kind: void, x: [12, 17], y: [2.7, 6], z: [-1, 1.9]}
- {id: B4S, name: "Bottom void 4, starboard", kind: void, x: [17, 22], y: [2.7, 6], z: [-1, 1.9]}
- {id: B5S, name: "Bottom void 5, starboard", kind: void, x: [22, 26.5], y: [2.7, 6], z: [-1, 1.9]}
- {id: B6S, name: "Bottom void 6, starboard", kind: void, x: [26.5, 31], y: [2.7, 6], z: [-1, 1.9]}
- {id: B7S, name: "Bottom void 7, starboard", kind: void, x: [31, 35.5], y: [2.7, 6], z: [-1, 1.9]}
- {id: B8S, name: "Bottom void 8, starboard", kind: void, x: [35.5, 43], y: [2.7, 6], z: [-1, 1.9]}
- {id: H1S, name: "Jet room, starboard", kind: machinery, x: [-1, 5], y: [2.7, 6], z: [1.9, 5]}
- {id: H2S, name: "Engine room, starboard", kind: machinery, x: [5, 12], y: [2.7, 6], z: [1.9, 5]}
- {id: H3S, name: "Generator room, starboard", kind: machinery, x: [12, 17], y: [2.7, 6], z: [1.9, 5]}
- {id: H4S, name: "Tank room, starboard", kind: void, x: [17, 22], y: [2.7, 6], z: [1.9, 5]}
- {id: H5S, name: "Store, starboard", kind: light-stores, x: [22, 26.5], y: [2.7, 6], z: [1.9, 5]}
- {id: H6S, name: "Void 6, starboard", kind: void, x: [26.5, 31], y: [2.7, 6], z: [1.9, 5]}
- {id: H7S, name: "Void 7, starboard", kind: void, x: [31, 35.5], y: [2.7, 6], z: [1.9, 5]}
- {id: H8S, name: "Fore peak, starboard", kind: void, x: [35.5, 43], y: [2.7, 6], z: [1.9, 5]}
- {id: X1, name: "Cross-structure, aft", kind: void, x: [-1, 12], y: [-2.7, 2.7]}
- {id: X2, name: "Cross-structure, amidships", kind: void, x: [12, 31], y: [-2.7, 2.7]}
- {id: X3, name: "Cross-structure, forward", kind: void, x: [31, 43], y: [-2.7, 2.7]}

# Where survival craft are boarded. Each must stay above the water after damage.
embarkation:
- {name: Port slide, x: 14, y: -5.5, z: 4.2}
- {name: Starboard slide, x: 14, y: 5.5, z: 4.2}

high_speed:
  category: b                     # a, b or cargo
  wind_speed: 38                  # Knots, in her worst intended conditions
  wave_height: 2.0                # Significant, likewise
  turn: {speed: 28, radius: 160}  # Knots and metres
  bow: {material: aluminium, framing: longitudinal}  # Sets the area of bow damage
  evacuation_openings: [SDP, SDS]  # Weathertight openings that are used in an evacuation
  authority: EX                   # The initials beside her load line mark
  passenger_vcg: 5.644            # Of all passengers, as her conditions have them
  # Where passengers can crowd to one side. Seats are counted by their distance from the centreline; `height` is above the deck.
  passenger_decks:
  - name: Main deck
    z: 4.2
    assembly_station: yes
    seats:
    - {count: 26, y: 4.6, height: 0.45, both_sides: yes}
    - {count: 26, y: 4.1, height: 0.45, both_sides: yes}
    - {count: 26, y: 3.6, height: 0.45, both_sides: yes}
    - {count: 26, y: 1.0, height: 0.45, both_sides: yes}
    - {count: 26, y: 0.5, height: 0.45, both_sides: yes}
    standing:
    - {length: 24, y: [1.4, 3.2], both_sides: yes}
  - name: Upper deck
    z: 6.7
    seats:
    - {count: 25, y: 3.4, height: 0.45, both_sides: yes}
    - {count: 25, y: 1.2, height: 0.45, both_sides: yes}
  # Her heels at speed in degrees, from trials or model tests.
  trials: {passengers: 2.4, wind: 1.8, turning: 2.9, turning_in_wind: 4.6}
  # The inlet of each, with the height of its deck. Write [] if she has none; likewise for wells.
  air_pipes:
  - {name: Fuel tanks, x: 19, y: 5.3, z: 4.95, deck: 4.2}
  - {name: Fresh water tank, x: 23, y: 5.2, z: 5.9, in_side: yes}
  # Decks that bulwarks enclose, with the area of their freeing ports on each side in m².
  wells:
  - {name: Foredeck, length: 6, bulwark_height: 1.0, port_area: 1.0, port_top: 0.25, port_sill: 0.01}
  - {name: Aft mooring deck, open_aft_breadth: 11, port_area: 3.4, port_top: 0.6, port_sill: 0.0}
  # Clauses with no figure to judge: yes, no or not-applicable. `bookletgen rules hsc2000` says what each is.
  # These answers are Fulmar's. Delete each until it is true of your craft: it is then shown as not assessed.
  declarations:
    air-pipe-ends: yes
    air-pipe-closures: yes
    freeing-port-fittings: yes
    bow-openings: not-applicable
    stabilisers: yes
    safety-trials: yes
    appendages: yes
    transition: yes
    permeabilities: yes
    foam: not-applicable
    unvented-voids: not-applicable
    emergency-equipment: yes
    inclined: yes
    approval: yes
    alterations: yes
    reports: yes
    amendments: yes
    plans: yes
    marks-verified: yes
    departure-check: yes
    load-line: yes
    load-line-verified: yes
    trial-weights: yes
    escape-routes: yes
    lightweight-survey: yes
    survey-reports: yes

# Printed in the notes for the master.
notes:
  closures:
  - Side doors of the main saloon
  - Engine room hatches and escape hatches
  - Manholes of every void and tank
  restrictions:
  - Operate only within the weather limits of her permit to operate.
