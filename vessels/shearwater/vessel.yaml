# yaml-language-server: $schema=../../schema/vessel.schema.json
# Shearwater is fictional: a 24.6 m sailing catamaran, worked from a hull model.
# The manual's page "Vessel files" explains every key.
format: 1
name: Shearwater
rules: [ly2-sailing-multihull]

booklet: {number: SHE-STB-001, revision: A, date: 2026-07-13, reason: "Provisional issue, from weighing"}

particulars:
  type: 24.6 m sailing catamaran (fictional)
  official_number: "000000"
  port_of_registry: Port Example
  owner: The Owning Company, 1 Harbour Road, Port Example
  classification_society: The Classification Society
  builder: The Building Yard
  yard_number: "48"
  keel_laid: March 2025
  gross_tonnage: 125
  area_of_operation: Unlimited
  crew: 4
  passengers: 8

dimensions: {loa: 24.6, lbp: 24.0, beam: 11.3, depth: 3.14, summer_draught: 1.05, assigned_freeboard: 2.09, keel_thickness: 0, rake_of_keel: 0}
draught_marks: [{name: Aft marks, x: 1}, {name: Forward marks, x: 22.5}]

# One table of offsets serves both hulls.
hull:
  bodies:
  - {name: Port hull, file: hull.csv, offset: [0, -4.3, 0]}
  - {name: Starboard hull, file: hull.csv, offset: [0, 4.3, 0]}
  - {name: Bridge deck, file: bridge-deck.csv}

tables: {tanks: tanks.csv, openings: openings.csv}

multihull:
  hulls: 2
  deck_area: 185
  hull_offset: 4.3
  # The point that goes under first as she pitches, as [x, z].
  foredeck: [24, 3.42]
  # Cubic metres in her sandwich shell and sealed compartments.
  inverted_buoyancy: 72

lightship: {mass: 47.0, lcg: 10.9, tcg: 0.0, vcg: 3.1, basis: Hull and rig weighed separately, date: 2026-07-01}

sails:
- {name: Mainsail, points: [[13.7, 6.4], [12.9, 33], [11, 33], [7.5, 24], [5, 15], [3.6, 6.6]]}
- {name: Jib, points: [[23, 3.8], [13.4, 29.5], [14.2, 5.4]]}
- {name: Reefed mainsail, points: [[13.7, 6.4], [13.2, 23], [11.3, 23], [7.8, 14], [5.8, 6.55]]}
- {name: Storm jib, points: [[20.5, 4], [15.8, 16.5], [16, 5.2]]}
sail_sets:
- {name: Full sail, sails: [Mainsail, Jib]}
- {name: Reefed, sails: [Reefed mainsail, Jib]}
- {name: Reefed with storm jib, sails: [Reefed mainsail, Storm jib]}
- {name: Storm jib alone, sails: [Storm jib]}
spars:
- {name: Mast, from: [14, 4.3], to: [13.1, 33.6], width: 0.5, mass: 0.9}
- {name: Boom, from: [13.7, 6.1], to: [3.3, 6.3], width: 0.45, mass: 0.3}

conditions:
- name: Departure
  items:
  - &people {name: "Guests, crew and effects", mass: 1.3, lcg: 9, tcg: 0, vcg: 3.5}
  - &tender {name: Tender, mass: 0.5, lcg: 1.5, tcg: 0, vcg: 3.0}
  - {name: Provisions and stores, mass: 0.8, lcg: 13, tcg: 0, vcg: 2.4}
  tanks: {FOP: 98, FOS: 98, FWP: 98, FWS: 98}
- name: Arrival
  items:
  - *people
  - *tender
  - {name: Provisions and stores, mass: 0.08, lcg: 13, tcg: 0, vcg: 2.4}
  tanks: {FOP: 10, FOS: 10, FWP: 10, FWS: 10}

notes:
  closures: [Forepeak hatches, Engine room hatches, Escape hatches, All portlights in the hulls]
  restrictions: []
