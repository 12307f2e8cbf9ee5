# yaml-language-server: $schema=../../schema/vessel.schema.json
# Avocet is fictional: a 51 m sloop with a lifting keel, worked from a hull model.
# The manual's page "Vessel files" explains every key.
format: 1
name: Avocet
rules: [ly2-sailing, ly2-motor]

# With her keel up her range is under 90°, which the code can allow a yacht of over 45 m.
reduced_range:
  range: 80
  restriction: Lower and lock the keel whenever the depth allows, at anchor too, and before any wind over 25 knots.

booklet: {number: AVO-STB-001, revision: A, date: 2026-06-08, reason: "Provisional issue, from the weight estimate"}

particulars:
  type: 51 m sloop with a lifting keel (fictional)
  official_number: "000000"
  port_of_registry: Port Example
  owner: The Owning Company, 1 Harbour Road, Port Example
  classification_society: The Classification Society
  builder: The Building Yard
  yard_number: "231"
  keel_laid: March 2025
  gross_tonnage: 430
  area_of_operation: Unlimited
  crew: 9
  passengers: 10

# Metres. The baseline is the bottom of the canoe body, so the keel lies below it.
dimensions: {loa: 51.0, lbp: 46.0, beam: 10.0, depth: 4.24, summer_draught: 1.85, assigned_freeboard: 2.39, keel_thickness: 0, rake_of_keel: 0}

# The marks read from the baseline. Add 4.6 m for the keel when it is down, and 1.8 m when it is up.
draught_marks: [{name: Aft marks, x: 3}, {name: Forward marks, x: 43}]

hull:
  bodies:
  - {name: Hull, file: hull.csv}
  - {name: Deckhouse, file: deckhouse.csv}
  - {name: Keel, file: keel.csv}

tables: {tanks: tanks.csv, openings: openings.csv}

# With the keel down.
lightship: {mass: 335.0, lcg: 20.9, tcg: 0.0, vcg: 2.5, basis: Designer's weight estimate, date: 2026-05-18}

# Every condition is assessed in each configuration.
configurations:
- name: Keel down
  keel: down
  use: At sea, and whenever any sail is set.
- name: Keel up
  keel: up
  use: Only under power in shallow, sheltered water, with no sail set.
  sail_sets: []
  shifts:
  - {name: Keel, mass: 62, from: {lcg: 21.6, tcg: 0, vcg: -3.5}, to: {lcg: 21.6, tcg: 0, vcg: -0.7}}
  hull:
    move: {Keel: [0, 0, 2.8]}

sails:
- {name: Mainsail, points: [[27.6, 8.2], [26.6, 62], [25.4, 62], [17.5, 42], [11, 22], [7.5, 8.8]]}
- {name: Genoa, points: [[47.3, 6.0], [27.2, 61], [27.0, 7.5]]}
- {name: Reefed mainsail, points: [[27.6, 8.2], [26.9, 45], [25.8, 45], [17.5, 25], [12, 8.7]]}
- {name: Staysail, points: [[42, 5.8], [27.6, 45], [28.6, 7.2]]}
sail_sets:
- {name: Full sail, sails: [Mainsail, Genoa]}
- {name: Reefed, sails: [Reefed mainsail, Staysail]}
- {name: Staysail alone, sails: [Staysail]}

# The widths allow for the rigging and the furled sails.
spars:
- {name: Mast, from: [28, 4.4], to: [27, 63.5], width: 1.0, mass: 7.5}
- {name: Boom, from: [27.6, 7.7], to: [7, 8.3], width: 0.9, mass: 2.2}
- {name: Furled headsails, from: [47.5, 5.4], to: [27.2, 61.5], width: 0.5}

windage:
  outlines:
  - name: Hull
    points: [[-3, 4.32], [-3, 2.48], [3, 1.4], [9, 0.62], [15, 0.16], [21, 0], [27, 0.05], [33, 0.28], [39, 0.81], [46, 1.9], [48, 3.1], [48, 5.12],
      [36, 4.58], [24, 4.26], [12, 4.15]]
  - {name: Deckhouse, points: [[12, 4.15], [28, 4.3], [28, 4.6], [25, 5.9], [22, 6.3], [12, 6.3]]}
  - {name: Keel, points: [[19.2, 0.1], [19.2, -4.6], [23.6, -4.6], [23.6, 0.1]]}

conditions:
- name: Departure
  items:
  - &people {name: "Guests, crew and effects", mass: 2.3, lcg: 22, tcg: 0, vcg: 4.0}
  - &tender {name: Tender, mass: 1.4, lcg: 39, tcg: 0, vcg: 4.2}
  - {name: Provisions and stores, mass: 2.5, lcg: 31, tcg: 0, vcg: 2.2}
  tanks: {FOP: 98, FOS: 98, FWP: 98, FWS: 98}
- name: Arrival
  items:
  - *people
  - *tender
  - {name: Provisions and stores, mass: 0.25, lcg: 31, tcg: 0, vcg: 2.2}
  tanks: {FOP: 10, FOS: 10, FWP: 10, FWS: 10}

notes:
  closures: [Transom door, Tender bay hatch, Sail locker hatch, Keel trunk inspection cover]
  restrictions: []
  procedures:
    before_sailing: [See that both keel locking pins are home before any sail is set.]
