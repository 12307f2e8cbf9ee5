# yaml-language-server: $schema=../../schema/vessel.schema.json
# Dunlin is fictional: a 7.5 m open passenger launch, invented to show the program.
# The manual's page "Small craft" explains every key.
# She is the first of her series and has had the full test. sister.yaml is the second, which is excused it.
format: 1
name: Dunlin
rules: [irs-open-craft]

booklet: {number: DUN-STB-001, revision: A, date: 2026-02-16, reason: "First issue, after the stability test"}
particulars:
  type: 7.5 m open passenger launch (fictional)
  builder: The Building Yard, Port Example
  yard_number: "75-01"
  area_of_operation: Harbour and backwaters
notes:
  restrictions: [Daylight only. Passengers stay seated under way.]
dimensions: {loa: 7.5, lbp: 7.2, beam: 2.6, depth: 1.0}

# Tables and lightship are optional. They let the two intact tests be predicted.
tables: {hydrostatics: hydrostatics.csv, cross_curves: cross-curves.csv}
lightship: {mass: 1.65, lcg: 2.75, tcg: 0, vcg: 0.46}

small_craft:
  hull: monohull
  deck: open
  engine: inboard
  persons: 12
  seats: 14
  benches: [{length: 3.2, depth: 0.7}, {length: 3.2, depth: 0.7}]
  dry_mass_kg: 1650
  freeboards_mm: {forward: [730, 725], midships: [690, 695], aft: [675, 670]}

  irs:
    date: 2026-02-11
    place: Port Example
    certificate: EXAMPLE-0001
    speed: 9
    equipment:
      - {name: Anchor and warp, mass_kg: 25}
      - {name: Lifejackets and lifebuoys, mass_kg: 30}
      - {name: Battery and tools, mass_kg: 35}
    fuel_kg: 60
    ballast: {mass_kg: 0}
    buoyancy_material: {type: Closed-cell polyurethane, location: "Under the sole and benches, drawing 75-04", density: 35, absorption: 2.1}
    unpunctured_spaces: [{name: Stem void, litres: 40}]
    gauge: {kind: pendulum, length_mm: 1000}
    tests:
      light: {weight_kg: 240, offset_mm: 1300, placed: yes, deflection_mm: 66, dry: yes}
      loaded: {weight_kg: 900, offset_mm: 800, equipment: yes, placed: yes, deflection_mm: 152, dry: yes}
      gm: {weight_kg: 150, offset_mm: 1000, deflection_mm: 30}
      buoyancy: {weight_kg: 300, allowance_kg: 41, equipment: yes, persons_aboard: yes, flooded: yes, afloat: yes}
      stability: {weight_kg: 70, equipment: yes, persons_aboard: yes, placed: yes, upright: yes}
    prediction:
      floor: {lcg: 3.2, tcg: 0.8, vcg: 0.35}
      load: {lcg: 2.6, tcg: 0, vcg: 0.35}
    series:
      - {name: Dunlin}
      - {name: Sanderling, lightweight_kg: 1672, date: 2026-04-08, place: Port Example,
         same_series: yes, same_buoyancy: yes, same_outfit: yes, surveyed: yes}
    remarks: Flooded, she floated a little by the stern, with the gunwale clear all round.
    declarations:
      passengers_only: yes
      witnessed: yes
      calm: yes
      moorings_slack: yes
      water_depth: yes
      gauge: yes
      freeboard_loaded: yes
      seating: yes
      non_return_drains: yes
      non_skid: yes
      handholds: yes
      foam_fitted: yes
      foam_resistant: yes
      foam_spaces: yes
      spaces_drain: yes
      spaces_punctured: yes
      allowance_agreed: yes
      integrity: yes
      signboard: yes
      sea_trial: yes
