# yaml-language-server: $schema=../../schema/vessel.schema.json
# Coot is fictional: a 5.8 m pontoon boat, invented to show the program.
# The manual's page "Small craft" explains every key.
format: 1
name: Coot
rules: [tp1332]

booklet: {number: COO-STB-001, revision: A, date: 2026-05-06, reason: First issue}
particulars:
  type: 5.8 m pontoon boat (fictional)
  builder: The Building Yard, Port Example
  area_of_operation: Inland lakes
dimensions: {loa: 5.8, beam: 2.4}

small_craft:
  hull: pontoon
  persons: 8
  seats: 8
  dry_mass_kg: 600
  engine: outboard
  steering: remote
  pontoons:
    length: 5.5
    diameter: 0.6
    volume: 3.0                 # both, with their nose cones
    largest_compartment: 0.5
    # Her railed deck is more than 80 % of the pontoons, so she is rated by the three tests.
    tests_kg: {side: 900, forward: 1100, aft: 800}

  tp1332:
    can_swamp: no
    declarations: {pontoon_tests: yes}
