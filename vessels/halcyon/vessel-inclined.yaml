# yaml-language-server: $schema=../../schema/vessel.schema.json
# Halcyon is fictional: a 38 m auxiliary ketch, invented to show the program.
# The manual's page "Vessel files" explains every key.
# This is revision B, after her inclining. It differs from revision A only in `booklet` and `lightship`.
format: 1
name: Halcyon
rules: [ly2-sailing, ly2-motor]

booklet:
  number: HAL-STB-001
  revision: B
  date: 2026-05-20
  reason: Lightship from the inclining test
  earlier_revisions:
  - {revision: A, date: 2026-03-02, reason: "Provisional issue, from the weight estimate"}

particulars:
  type: 38 m auxiliary ketch (fictional)
  official_number: "000000"
  port_of_registry: Port Example
  owner: The Owning Company, 1 Harbour Road, Port Example
  classification_society: The Classification Society
  builder: The Building Yard
  yard_number: "214"
  keel_laid: September 2024
  gross_tonnage: 178
  area_of_operation: Unlimited
  crew: 6
  passengers: 8

# Metres. Lengths are forward of the aft perpendicular, heights above the baseline.
dimensions:
  loa: 38.0
  lbp: 30.0
  beam: 8.2
  depth: 5.8
  summer_draught: 3.95
  assigned_freeboard: 1.85
  keel_thickness: 0.02
  rake_of_keel: 0.0

draught_marks:
- {name: Aft marks, x: 2.0}
- {name: Forward marks, x: 27.0}

water_density: 1.025
tables:
  hydrostatics: hydrostatics.csv
  cross_curves: cross-curves.csv
  tanks: tanks.csv
  tank_calibrations: tank-calibrations.csv
  openings: openings.csv
  immersion_angles: immersion-angles.csv

# Tonnes and metres.
lightship:
  inclining: inclining.yaml  # Simulated readings: put your own record in its place.
  history:
  - {date: 2026-02-16, reason: Designer's weight estimate, mass: 172.4, lcg: 13.82, tcg: 0.0, vcg: 4.02}
  excludes:
  - &tender {name: Main tender, mass: 0.85, lcg: 27, tcg: 0, vcg: 6.6}
  - &toys {name: Water toys, mass: 0.3, lcg: -1.2, tcg: 0, vcg: 5}

fixed_ballast:
- {name: Lead in the keel, mass: 38.0, lcg: 14.6, tcg: 0, vcg: 0.75}
- {name: Trimming lead under the saloon sole, mass: 2.5, lcg: 15.2, tcg: 0, vcg: 2.1}

# Points of the side view are [x, z]. Each sail's area and centre of effort are measured from its outline.
sails:
- name: Mainsail
  points: [[19.1, 9.2], [18.35, 42.2], [17.7, 42.2], [14.3, 35.0], [11.3, 27.0], [8.8, 18.5], [7.0, 9.7]]
- name: Mizzen
  points: [[4.95, 8.9], [4.45, 31.3], [4.0, 31.3], [1.7, 26.2], [-0.2, 20.8], [-1.7, 15.2], [-2.8, 9.3]]
- name: Yankee
  points: [[34.4, 7.8], [19.3, 41.9], [20.0, 28.0], [20.2, 14.0], [27.0, 10.6]]
- name: Staysail
  points: [[29.6, 7.5], [19.4, 31.8], [20.2, 8.4]]
- name: Reefed mainsail
  points: [[19.1, 9.2], [18.6, 31.5], [17.95, 31.5], [14.5, 24.3], [11.6, 16.5], [9.6, 9.6]]
- name: Trysail
  points: [[19.05, 10.6], [18.75, 25.0], [11.8, 9.9]]
- name: Storm jib
  points: [[29.1, 8.7], [23.8, 21.3], [23.6, 10.4]]

sail_sets:
- {name: Full sail, sails: [Mainsail, Mizzen, Yankee, Staysail]}
- {name: Working sail, sails: [Mainsail, Mizzen, Staysail]}
- {name: Reefed, sails: [Reefed mainsail, Mizzen, Staysail]}
- {name: Staysail and mizzen, sails: [Mizzen, Staysail]}
- {name: Storm canvas, sails: [Trysail, Storm jib]}

spars:
- {name: Mainmast, from: [19.4, 6.05], to: [18.55, 43.0], width: 0.46, mass: 2.1}
- {name: Main boom, from: [19.1, 8.95], to: [6.7, 9.45], width: 0.42, mass: 0.55}
- {name: Mizzenmast, from: [5.2, 5.95], to: [4.6, 32.0], width: 0.34, mass: 0.85}
- {name: Mizzen boom, from: [4.95, 8.7], to: [-3.0, 9.1], width: 0.3, mass: 0.2}

windage:
  bilge: round
  outlines:
  - name: Hull
    points: [[-3, 6.08], [-3, 4.3], [0, 3.7], [4, 2.84], [5, 2.67], [6, 2.55], [8, 2.36], [10, 0.05], [11, 0], [17, 0.03], [18, 0.39],
      [20, 1.91], [21, 2.29], [23, 2.42], [24, 2.53], [26, 2.82], [28, 3.2], [29, 3.46], [30, 3.8], [31, 4.19], [32, 4.65], [33, 5.17],
      [34, 5.75], [35, 6.4], [35, 6.62], [30, 6.37], [25, 6.18], [20, 6.07], [15, 5.98], [10, 5.93], [5, 5.95], [0, 6.01]]
  - name: Deckhouse
    points: [[7.6, 5.94], [10, 5.93], [15, 5.98], [18.4, 6.04], [16.6, 7.8], [15.6, 8.05], [9.4, 8.15], [8.2, 8.05]]

drawings:
  # The edge of the deck in plan, as [x, half-breadth].
  deck_edge: [[-3, 2.7], [0, 3.19], [3, 3.58], [6, 3.82], [9, 3.99], [11, 4.07], [13, 4.1], [15, 4.06], [17, 3.94], [20, 3.67],
    [23, 3.32], [25, 2.94], [27, 2.45], [30, 1.65], [33, 0.75], [35, 0.06]]

# Tanks are per cent of volume; one that is left out is empty.
conditions:
- name: Departure, 100% consumables
  items:
  - &guests {name: Guests and effects, mass: 0.9, lcg: 9, tcg: 0, vcg: 5.6}
  - &crew {name: Crew and effects, mass: 0.72, lcg: 23.5, tcg: 0, vcg: 5.1}
  - *tender
  - *toys
  - {name: Provisions and stores, mass: 1.5, lcg: 20.5, tcg: -0.6, vcg: 4.1}
  tanks: {FO1P: 98, FO1S: 98, FOD: 98, FW1P: 98, FW1S: 98, LO: 98, GW: 10, BW: 10}
- name: Half load, 50% consumables
  items:
  - *guests
  - *crew
  - *tender
  - *toys
  - {name: Provisions and stores, mass: 0.75, lcg: 20.5, tcg: -0.6, vcg: 4.1}
  tanks: {FO1P: 50, FO1S: 50, FOD: 50, FW1P: 50, FW1S: 50, LO: 50, GW: 50, BW: 50}
- name: Arrival, 10% consumables
  items:
  - *guests
  - *crew
  - *tender
  - *toys
  - {name: Provisions and stores, mass: 0.15, lcg: 20.5, tcg: -0.6, vcg: 4.1}
  tanks: {FO1P: 10, FO1S: 10, FOD: 10, FW1P: 10, FW1S: 10, LO: 10, GW: 90, BW: 90}

notes:
  closures:
  - Transom door and bathing platform
  - Lazarette hatch
  - Forepeak and sail locker hatches
  - Tender well hatch on the foredeck
  - All portlights in the hull
  cross_connections:
  - No 1 fuel oil tanks
  - No 1 fresh water tanks
  restrictions:
  - Do not lift the tender while under sail.
  - Keep the leeward saloon door shut whenever she heels more than 15°.
  procedures:
    in_port:
    - Keep the door between the lazarette and the aft cabins shut while the transom door is open.
    before_sailing:
    - Gripe the tender down in its well, and see that the well drains are clear.
    heavy_weather:
    - Fit the storm shutters to the saloon windows, and the washboards in the crew companionway.
    - Cap the galley vent. Shut the leeward engine room vent if the engines are stopped.
    at_sea:
    - Draw fuel and water evenly from port and starboard, so that she stays upright.
    after_damage:
    - Shut the fuel tank valves in a flooded space, and send a distress or urgency call early.
