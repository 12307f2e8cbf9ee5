# yaml-language-server: $schema=../../schema/vessel.schema.json
# Gannet is fictional: a 36 m passenger monohull of category A, invented to show the High-Speed Craft Code.
# The manual's pages "Damage stability" and "High-speed craft" explain her keys.
format: 1
name: Gannet
rules: [hsc2000]

booklet: {number: GAN-STB-001, revision: A, date: 2026-05-11, reason: First issue}

particulars:
  type: 36 m high-speed passenger monohull (fictional)
  official_number: "000000"
  port_of_registry: Port Example
  owner: The Ferry Company, 2 Harbour Road, Port Example
  classification_society: The Classification Society
  builder: The Building Yard
  yard_number: "302"
  keel_laid: February 2025
  gross_tonnage: 240
  area_of_operation: The routes in her permit to operate
  crew: 4
  passengers: 140

dimensions: {loa: 38.2, lbp: 36.0, beam: 7.4, depth: 4.0, summer_draught: 1.25, assigned_freeboard: 2.75, keel_thickness: 0.01, rake_of_keel: 0.0}
draught_marks:
- {name: Aft marks, x: 1.0}
- {name: Forward marks, x: 30.0}
service_speed: 28

hull: {file: hull.obj}
tables: {tanks: tanks.csv, openings: openings.csv}
windage:
  bilge: sharp
  outlines:
  - {name: Hull, points: [[0, 0.25], [15, 0], [28, 0], [35.5, 0.9], [38.2, 4.0], [0, 4.0]]}
  - {name: Saloon, points: [[4, 4.0], [29, 4.0], [27, 6.3], [4, 6.3]]}
  - {name: Bridge, points: [[19, 6.3], [25, 6.3], [24, 8.2], [19, 8.2]]}

lightship: {mass: 108.0, lcg: 14.3, tcg: 0.0, vcg: 2.45, basis: Inclining report held aboard, date: 2026-04-20}

conditions:
- name: Full load departure
  items: &full
  - &crew {name: Crew and effects, mass: 0.4, lcg: 21, tcg: 0, vcg: 6.0}
  - {name: Passengers, mass: 10.5, lcg: 16, tcg: 0, vcg: 4.75}
  - {name: Luggage and stores, mass: 2.0, lcg: 7, tcg: 0, vcg: 4.5}
  tanks: {FO: 98, FW: 98}
- name: Full load arrival
  items: *full
  tanks: {FO: 10, FW: 10}
- name: Light arrival, no passengers
  items: [*crew]
  tanks: {FO: 10, FW: 10}

# A watertight deck at 1.6 m runs from end to end. All voids but the second hold buoyancy modules, and their permeability is calculated.
compartments:
- {id: B1, name: Bottom void 1, kind: void, permeability: 0.35, unvented: yes, x: [-1, 4.5], z: [-1, 1.6]}
- {id: B2, name: Bottom void 2, kind: void, x: [4.5, 11], z: [-1, 1.6]}
- {id: B3, name: Bottom void 3, kind: void, permeability: 0.35, unvented: yes, x: [11, 16], z: [-1, 1.6]}
- {id: B4, name: Bottom void 4, kind: void, permeability: 0.35, unvented: yes, x: [16, 21], z: [-1, 1.6]}
- {id: B5, name: Bottom void 5, kind: void, permeability: 0.35, unvented: yes, x: [21, 26], z: [-1, 1.6]}
- {id: B6, name: Bottom void 6, kind: void, permeability: 0.35, unvented: yes, x: [26, 31], z: [-1, 1.6]}
- {id: B7, name: Bottom void 7, kind: void, permeability: 0.35, unvented: yes, x: [31, 40], z: [-1, 1.6]}
- {id: H1, name: Jet room, kind: machinery, x: [-1, 4.5], z: [1.6, 5]}
- {id: H2, name: Engine room, kind: machinery, x: [4.5, 11], z: [1.6, 5]}
- {id: H3, name: Tank room, kind: void, x: [11, 16], z: [1.6, 5]}
- {id: H4, name: Store, kind: light-stores, x: [16, 21], z: [1.6, 5]}
- {id: H5, name: Crew room, kind: accommodation, x: [21, 26], z: [1.6, 5]}
- {id: H6, name: Thruster room, kind: machinery, x: [26, 31], z: [1.6, 5]}
- {id: H7, name: Fore peak, kind: void, x: [31, 40], z: [1.6, 5]}

embarkation:
- {name: Port gate, x: 15, y: -3.7, z: 4.0}
- {name: Starboard gate, x: 15, y: 3.7, z: 4.0}

high_speed:
  category: a
  wind_speed: 33
  wave_height: 1.5
  roll_angle: 18  # from model tests
  bow: {material: aluminium, framing: longitudinal}
  evacuation_openings: [SDP, SDS]
  authority: EX
  passenger_decks:
  - name: Main deck
    z: 4.0
    assembly_station: yes
    seats:
    - {count: 24, y: 2.6, height: 0.45, both_sides: yes}
    - {count: 24, y: 2.1, height: 0.45, both_sides: yes}
    - {count: 22, y: 1.6, height: 0.45, both_sides: yes}
    standing:
    - {length: 20, y: [-1.2, 1.2]}
  trials: {passengers: 5.2, wind: 4.1, turning: 3.0, turning_in_wind: 7.4}
  air_pipes:
  - {name: Fuel tank, x: 13, y: 3.4, z: 4.75, deck: 4.0}
  wells:
  - {name: Foredeck, length: 8, bulwark_height: 1.0, port_area: 1.05, port_top: 0.25, port_sill: 0.01}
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
    foam: yes
    unvented-voids: yes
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

notes:
  closures:
  - Side doors of the main saloon
  - Engine room hatches and escape hatches
  - Manholes of every void and tank
  restrictions:
  - Operate only within the weather limits of her permit to operate.
