# yaml-language-server: $schema=../../schema/vessel.schema.json
# Whimbrel is fictional: a 34 m displacement motor yacht with lines of our own, invented to show a booklet made from a hull model.
# She has no hydrostatics, cross curves or tank tables: all are computed.
# The manual's page "Hull models" explains the keys under `hull`.
format: 1
name: Whimbrel
rules: [ly2-motor]

booklet:
  number: WHI-STB-001
  revision: A
  date: 2026-04-13
  reason: Provisional issue, from the weight estimate

particulars:
  type: 34 m motor yacht (fictional)
  official_number: "000000"
  port_of_registry: Port Example
  owner: The Owning Company, 1 Harbour Road, Port Example
  classification_society: The Classification Society
  builder: The Building Yard
  yard_number: "221"
  keel_laid: February 2025
  gross_tonnage: 236
  area_of_operation: Unlimited
  crew: 6
  passengers: 10

# Metres. Lengths are forward of the aft perpendicular, heights above the baseline.
dimensions:
  loa: 33.9
  lbp: 30.0
  beam: 7.4
  depth: 4.1
  summer_draught: 2.1
  assigned_freeboard: 2.0
  keel_thickness: 0.015
  rake_of_keel: 0.0

# The deckhouse is drawn down into the hull, and what they share is counted once.
hull:
  bodies:
  - {name: Hull, file: hull.csv}
  - {name: Deckhouse, file: deckhouse.csv}

# Each tank is the hull inside a box.
tables:
  tanks: tanks.csv
  openings: openings.csv

lightship: {mass: 188.0, lcg: 13.3, tcg: 0.0, vcg: 3.15, basis: Designer's weight estimate, date: 2026-03-30}

conditions:
- name: Departure, 100% consumables
  items:
  - &guests {name: Guests and effects, mass: 1.1, lcg: 11, tcg: 0, vcg: 5.0}
  - &crew {name: Crew and effects, mass: 0.72, lcg: 23, tcg: 0, vcg: 4.0}
  - &tender {name: Tender, mass: 1.2, lcg: 7.5, tcg: 0, vcg: 7.0}
  - {name: Provisions and stores, mass: 1.6, lcg: 17, tcg: 0, vcg: 3.2}
  tanks: {FO1P: 98, FO1S: 98, FOD: 98, FWP: 98, FWS: 98, WW: 10}
- name: Half load, 50% consumables
  free_surface: shift
  items:
  - *guests
  - *crew
  - *tender
  - {name: Provisions and stores, mass: 0.8, lcg: 17, tcg: 0, vcg: 3.2}
  tanks: {FO1P: 50, FO1S: 50, FOD: 50, FWP: 50, FWS: 50, WW: 50}
- name: Arrival, 10% consumables
  items:
  - *guests
  - *crew
  - *tender
  - {name: Provisions and stores, mass: 0.16, lcg: 17, tcg: 0, vcg: 3.2}
  tanks: {FO1P: 10, FO1S: 10, FOD: 10, FWP: 10, FWS: 10, WW: 90}

notes:
  closures:
  - Transom door and lazarette hatch
  - Side doors of the deckhouse
  - Forepeak hatch
  - All portlights in the hull
  cross_connections:
  - No 1 fuel oil tanks
  - Fresh water tanks
  restrictions:
  - Launch and recover the tender only in sheltered water.
