# yaml-language-server: $schema=../../schema/inclining.schema.json
# Halcyon is fictional, and these readings were simulated from her hull.
# The manual's page "Inclining" explains every key.
format: 1
date: 2026-05-14
place: Fitting-out basin
weather: Calm, slack water, moorings slack
water_depth: 7.5
water_density: 1.021
remarks: SIMULATED. These are the readings of the fictional sample Halcyon; no test took place.
attendance: [Consultant, Attending surveyor, Master, Yard foreman]

# Metres to the baseline, with the weights at their starting places.
draughts:
- {x: 2.0, breadth: 5.8, port: 3.847, starboard: 3.878}
- {x: 15.0, breadth: 5.8, port: 3.790, starboard: 3.821}
- {x: 27.0, breadth: 5.8, port: 3.738, starboard: 3.769}

pendulums:
- {name: Forward, length: 3.6}
- {name: Aft, length: 3.2}

weights:
- {id: W1, mass: 1.55, lcg: 14, tcg: -3.2, vcg: 6.25}
- {id: W2, mass: 1.55, lcg: 16, tcg: -3.2, vcg: 6.25}
- {id: W3, mass: 1.55, lcg: 14, tcg: 3.2, vcg: 6.25}
- {id: W4, mass: 1.55, lcg: 16, tcg: 3.2, vcg: 6.25}

# Moves in metres, and deflections in millimetres from the starting zero; both positive to starboard.
shifts:
- {move: {W1: 6.4}, deflections: [91.1, 81.3]}
- {move: {W2: 6.4}, deflections: [182.3, 161.3]}
- {move: {W2: -6.4}, deflections: [91.4, 81.1]}
- {move: {W1: -6.4}, deflections: [-0.3, 0.3]}
- {move: {W3: -6.4}, deflections: [-90.7, -80.6]}
- {move: {W4: -6.4}, deflections: [-181.9, -161.5]}
- {move: {W4: 6.4}, deflections: [-91.2, -80.9]}
- {move: {W3: 6.4}, deflections: [-0.2, 0.3]}

tanks: {FO1P: 30, FO1S: 30, FOD: 100}
deduct:
- {name: Test party, mass: 0.32, lcg: 14.0, tcg: 0.0, vcg: 6.4}
- {name: Pendulum troughs and tools, mass: 0.18, lcg: 12.0, tcg: 0.0, vcg: 4.2}
add:
- {name: Liferafts, mass: 0.24, lcg: 3.0, tcg: 0.0, vcg: 6.5}
