# yaml-language-server: $schema=../../schema/vessel.schema.json
# Petrel is fictional: a 4.5 m rigid inflatable, invented to show the program.
# The manual's page "Small craft" explains every key.
format: 1
name: Petrel
rules: [tp1332]

booklet: {number: PET-STB-001, revision: A, date: 2026-05-20, reason: First issue}
particulars:
  type: 4.5 m rigid inflatable (fictional)
  builder: The Building Yard, Port Example
  area_of_operation: Harbour and approaches
dimensions: {loa: 4.5, beam: 2.0}

small_craft:
  hull: inflatable
  persons: 8
  dry_mass_kg: 180
  engine: outboard
  steering: forward
  tubes: {volume: 1.35, chambers: 4, stern: transom, hull_volume: 0.15}

  tp1332:
    # Her cockpit does not drain by itself, so she carries foam that would float her with the tubes flat.
    flotation:
      hull: [{material: fibreglass, mass_kg: 85}, {material: fir-plywood, mass_kg: 15}, {material: rubber, mass_kg: 35}]
      deck_kg: 25
      fittings_kg: 20
      engine_kg: 125
      density: 32
      volume: 0.4
      largest_air_chamber: 0
      places: [bilge]
      volume_change: {bilge: [1.2, 0.4, 0.8]}
    declarations: {flotation_material: yes, flotation_secured: yes, flotation_protected: yes}
