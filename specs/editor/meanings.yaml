# What each field means, under the name of its section's class or of a base of that class.
# Ranges, units, words and defaults come from the readers.
BaseSpec:
  format: The version of the spec language.
  name: Names the output folder. By default, the stem of this file.
  kind: What is to be designed.
  duty: What it must carry, how fast and for how long.
  envelope: The box that it must fit. Along the shafts, across them, height.
  rating: The method that rates the gears.
  teeth_form: For the gears that state no helix.
  shaft_material: The steel of the shafts.
  oil_grade: The ISO VG number of the oil.
  ambient_temperature: Of the air round the housing.
  material: A steel or a cast iron.
  hub_length: Along the shaft.
Spec:
  layout: Coaxial has two stages, with the input and the output on one axis.
  shaft_extension: How far a shaft reaches past the housing and its covers.
  extend_countershafts: Whether countershafts stick out too, at both ends.
  objective: Ranks the designs that pass.
  cooling: With external, the result states the heat to remove.
  stages: A count, or a list with a mapping for each stage.
  shafts: What is fixed of each shaft. Needs stages, or the coaxial layout.
  housing: What is fixed of the housing.
  input_end: The load on the input shaft's end, or the part that it carries.
  output_end: The load on the output shaft's end, or the part that it carries.
  print: How the prototype is printed.
Margins: &margins
  safety_factor: A margin on load.
  driver: The shocks of the driving machine.
  load: The shocks of the driven machine.
  application_factor: Used in place of driver and load.
  peak_factor: The peak load over the nominal one.
  reversing: Whether the load acts both ways in turn.
Lifetime: &lifetime
  life: The running time that it must last.
  reliability: The chance of reaching that life.
Duty:
  <<: [*margins, *lifetime]
  power: At the input. State this or one torque.
  input_torque: In place of power.
  output_torque: In place of power.
  input_speed: Of the input shaft.
  output_speed: A range [low, high], or one value for ±3 %. State this or ratio.
  ratio: Input speed over output speed. A range, or one value for ±3 %.
  contact_safety_factor: The least safety on contact stress. By default, the root of safety_factor.
StageSpec:
  module: In the normal section.
  diametral_pitch: In place of module.
  teeth: Pinion and wheel, as [17, 103] or 17/103.
  helix: Positive is a right-hand pinion.
  pressure_angle: In the normal section.
  shift: Profile shifts in modules, as [pinion, wheel].
  centre_distance: Between the two axes.
  face_width: One value, or [pinion, wheel].
  backlash: Normal, at the upper allowances and the nominal centre distance.
  iso_grade: The accuracy of the teeth.
  agma_qv: The accuracy of the teeth.
  rack: The basic rack, in modules.
  generating_shift: The shift with the backlash allowance. Needs module and teeth.
  tip_diameter: One value, or [pinion, wheel]. Needs module and teeth.
  materials: A built-in name or a mapping; one for both gears, or [pinion, wheel].
  factors: Rating factors to use in place of the computed ones.
  lead_modification: The correction along the face width.
  profile_modification: Whether the profile is corrected.
  tip_relief: Its depth at the tip.
  flank_roughness: Rz; one value, or [pinion, wheel].
  root_roughness: Rz; one value, or [pinion, wheel].
  mounting: The pinion's shaft.
  x: The middle of the mesh, from the inside of the input wall.
  direction: From the driving axis to the driven one, counted from +y towards +z.
Rack:
  dedendum: In modules; one value, or [pinion, wheel].
  root_radius: In modules; one value, or [pinion, wheel].
Mounting:
  span: Between the bearings.
  offset: Of the pinion from the middle of the span.
  shaft_diameter: ISO and DIN need it.
  constant: K′ of ISO 6336-1.
MaterialSpec:
  treatment: The heat treatment, or the class of material.
  hardness_hb: The hardness.
  grade: The quality of the material.
  contact_limit: For ISO and DIN, σHlim.
  root_limit: For ISO and DIN, σFlim.
Shafts:
  input: The input shaft.
  counter: The first countershaft, with two stages or more.
  counter_2: The second countershaft, with three stages.
  output: The output shaft.
ShaftSpec:
  material: The steel of this shaft.
  bearings: Designations; one for both sides, or [input side, output side].
  gear_seats: For each gear a diameter, or integral for teeth cut on the shaft.
  hubs: For each gear, the length of its hub.
  keys: For each gear, the length of its key.
  webs: For each gear, the thickness of its web.
  body: The diameter between the shoulders.
  seal_lands: Diameters, as [input side, output side].
  ends: Diameters, as [input side, output side].
  end_lengths: As [input side, output side].
  end_keys: The lengths of the keys, as [input side, output side].
HousingSpec:
  wall: The thickness of the walls.
  gap: The clearance round the gears.
  flange_screw: The diameter of the thread.
  inside_length: Between the walls, along the shafts.
EndLoad:
  radial_load: Adds to that of a mounted part.
  axial_load: Acts either way.
  distance: From the end's shoulder to the load. By default, the middle of the end.
  direction: Of the radial load, from +y towards +z. By default, the worst.
  pulley: A V-belt pulley on this end; auto has it sized.
  sprocket: A chain sprocket on this end; auto has it sized.
  coupling: A coupling on this end; auto has it sized.
_Wheel:
  ratio: Of the outside drive, driver's speed over driven. A range, or one value for ±3 %.
  material: A steel or a cast iron.
CouplingMount:
  mate_bore: The diameter of the other machine's shaft.
  mate_hub_length: On the other machine's shaft.
  mate_key_length: On the other machine's shaft.
  material: A steel or a cast iron.
PrintSpec:
  scale: By default, the largest that fits the bed.
  bed: The printer's x, y and height.
  nozzle: For resin, the finest feature.
  clearance: The radial gap in a bush.
  backlash: Normal, with the shafts centred.
  process: Sets the defaults of nozzle, clearance and backlash.
  bearings: Bushes in the housing, or ball bearings.
Transmitted:
  power: The nominal load. State this or torque.
  torque: In place of power.
  speed: Of the driving shaft.
SpeedChange:
  output_speed: A range [low, high], or one value for ±3 %.
  ratio: Driver's speed over driven. A range, or one value for ±3 %.
BeltFields:
  section: Of the narrow V-belts.
  pulleys: Datum diameters, as [driver, driven].
  length: The datum length of the belts.
  centre_distance: A range, or one value for ±3 %.
  belts: Side by side.
  slip: The share of the speed that is lost.
  service_factor: Used in place of machine, hard_start and hours_per_day.
  machine: How heavy the driven machine's work is.
  hard_start: A start with over 1.8 times the rated torque.
  hours_per_day: The daily running time.
  rating: The maker's power for one belt. Needs section and both pulleys.
  arc_factor: The maker's factor for the arc of contact.
  length_factor: The maker's factor for the belt's length.
  tension: Of one strand at rest, when run in.
  shaft_load_factor: The shaft load over the useful pull.
BeltDriveSpec: &bores
  bore: One value, or [driver, driven].
ChainDriveSpec: *bores
CouplingSpec: *bores
ChainFields:
  chain: A size of ISO 606, with or without its strands.
  strands: Side by side.
  teeth: Driver and driven, as [19, 38] or 19/38.
  links: An even number.
  centre_distance: A range, or one value.
  lubrication: How the chain is oiled.
  environment: What the chain runs in.
CouplingBody:
  type: The design of the coupling.
  bolting: How the bolts of a flange pass the torque.
  bolts: A muff takes a multiple of 4.
  bolt: The diameter of the thread.
  bolt_class: The property class of the bolts.
  bolt_circle: Its diameter, on a flange.
  flange_thickness: Of each flange.
  friction: The coefficient between the flanges, or between muff and shaft.
  allowable_pressure: Of a muff on its shafts.
CouplingFields:
  hub_length: One value, or [driver, driven].
  key_length: One value, or [driver, driven].
ClutchFields:
  running: Dry, or in oil.
  faces: An even number; 2 is a single plate.
  outer_diameter: Of the lining.
  inner_diameter: Of the lining.
  plate_thickness: Of the steel.
  friction: The coefficient of the lining.
  pressure: The mean on the lining. State this or clamp_force.
  clamp_force: The axial force, in place of pressure.
  allowable_pressure: The limit of the mean pressure.
  hub_length: Along the shaft.
  engagement: One start from rest, whose heat is then rated.
ClutchSpec:
  bore: Of the hub.
  driven_bore: Of the drum, which is keyed to a second shaft.
  sleeve_length: In place of driven_bore, for a drum that runs on the same shaft.
EngagementSpec:
  driven_inertia: Of all that is started, at the clutch's speed.
  driving_inertia: By default, the driver holds its speed.
  load_torque: During the start. By default, the nominal torque.
  initial_temperature: Before the start.
  temperature_limit: The highest that is allowed after it.
JointDuty:
  bending_moment: In the shaft, at the hub.
JointSpec:
  hub_diameter: The outside of the hub.
KeySpec:
  bore: The diameter of the shaft.
  key_count: Two are set 180° apart.
  key_length: Over the round ends.
  allowable_pressure: A further limit on the pressure in service.
SplineFields:
  size: Splines × minor × major diameter, such as 8x62x68.
  series: Of ISO 14.
  hardened: Whether the flanks of shaft and hub are.
SplineSpec:
  mounting: Whether the hub slides, and whether under torque.
  travel: Of a hub that slides.
JournalDuty:
  radial_load: A steady load.
  speed: Of the shaft.
JournalSpec:
  bore: The diameter of the journal.
  width: Of the bearing.
  lining: The bearing metal.
  allowable_pressure: The limit of the mean pressure.
  relative_clearance: The aim for the clearance over the bore.
  fit: Of bore and journal.
  viscosity: In the running film, in place of oil_grade.
  least_film: The thinnest film that is allowed.
  cooling: External is circulating oil.
  housing_area: For natural cooling.
  inlet_temperature: Of circulating oil.
Loading:
  speed: Of the inner ring.
  radial_load: One value, or [A, B] for a tapered pair.
  axial_load: On a pair, positive from A towards B.
BearingCase:
  share: Of the time.
BearingDuty:
  cases: Loads that take turns. What one leaves out is the duty's.
RollingBearingSpec:
  type: By default, the lightest that passes.
  bearing: A designation, or [A, B] for two tapered ones.
  bore: The diameter of the shaft.
  max_outer_diameter: The room for the bearing.
  max_width: The room for each bearing.
  ratings: Those of the named bearing, in another make.
Ratings:
  dynamic: The load rating C.
  static: The load rating C0.
  speed_limit: The maker's limit.
  f0: The calculation factor of a ball bearing.
  e: The limit of axial over radial load, of a tapered bearing.
  y: The axial load factor of a tapered bearing.
  y0: The static axial load factor of a tapered bearing.
  outer_diameter: Of a bearing that the catalogue lacks.
  width: Of a bearing that the catalogue lacks.
SingleShaftSpec:
  method: The method that rates fatigue.
  material: A steel, or a mapping with tensile and yield_point.
  supports: The bearings or clamps.
  loads: What hubs, or anything else, put on the shaft.
  start: The x of the first step.
  steps: The shaft's profile. By default it is laid out and sized.
  grooves: For retaining rings.
  notches: Factors that replace those of any notch at x.
  max_deflection: Anywhere along the shaft.
  critical_speed_factor: The least first critical speed, over the speed.
  overload_case: For din743. In 1 the mean stress stays; in 2 it rises with the amplitude.
  bach_ratio: α0, for bach.
ShaftDuty:
  speed: 0 for an axle that stands still.
  reliability: For soderberg and goodman.
  load_ratio: The least load over that stated.
  gravity: Whether the shaft and its masses weigh along −z.
SupportSpec:
  x: Along the shaft.
  type: The kind of bearing, or a clamp.
  locating: Whether it takes the thrust.
  width: Of the bearing.
  max_slope: Of the shaft at this support.
LoadSpec:
  name: For the result and the report.
  x: Along the shaft.
  force_y: Along y.
  force_z: Along z, which is up.
  thrust: Along x.
  couple_y: A thrust times its offset along y.
  couple_z: A thrust times its offset along z.
  torque: What drives is positive.
  power: In place of torque. What drives is positive.
  mass: Adds its weight, and lowers the critical speed.
  load_ratio: The least load over that stated, of this load alone.
  joint: Between hub and shaft.
  width: Of the hub.
  key_length: Of the hub's key.
  module: Of a gear. It sets the limits of slope and deflection.
  max_deflection: At this load.
  max_slope: At this load.
StepSpec:
  length: Along the shaft.
  diameter: State this or spline.
  spline: A size such as 8x62x68, in place of diameter.
  fillets: One radius, or [left, right].
  roughness: Rz.
GrooveSpec:
  x: Of its middle.
  diameter: At its bottom. By default, that of DIN 471.
  width: By default, that of DIN 471.
  radius: In its corners.
NotchSpec:
  x: Along the shaft.
  bending: The notch factor in bending.
  torsion: The notch factor in torsion.
  radius: With it, the factors are the αk of bach.
OwnSteel:
  name: For the drawing and the report.
  tensile: The tensile strength of the finished shaft.
  yield_point: Of the finished shaft.
DrivetrainSpec:
  shaft_efficiency: Of each shaft's bearings, seals and oil.
  housing: False leaves the gears open.
  shafts: Each with its elements.
  gear_pairs: Connections by gears.
  belts: Connections by V-belts.
  chains: Connections by roller chain.
  couplings: Rigid connections of shafts in line.
  clutches: Connections by friction of shafts in line.
  cases: Which connections pass power, and for what share of the life.
TrainDuty:
  output_speed: For each case that states none. A range, or one value for ±3 %.
  sense: Of the input, seen from −x.
Connection:
  name: By which elements and cases refer to it.
  shafts: The names of two shafts, as [driver, driven].
  efficiency: Of this connection.
Offset:
  ratio: Driver's speed over driven. A range, or one value for ±3 %.
  direction: From the driving axis to the driven one, counted from +y towards +z.
ChainSpec:
  life: In place of the duty's.
CaseSpec:
  name: For the result and the report.
  share: Of the life. By default, an even part of the rest.
  engaged: The sliding pairs and clutches that pass power. By default, all.
  output_speed: Of the first output that it drives.
  speed: Of the input. By default, the duty's.
  part_load: Its torque over the duty's.
TrainShaft:
  name: By which connections refer to it.
  supplied: The diameter of somebody else's shaft, which is not sized.
  material: The steel of this shaft.
  efficiency: In place of shaft_efficiency.
  body: The thickest plain diameter.
  collar_after: The element before the thickest plain diameter.
  spline: On which its gears sit.
  elements: In their order along the shaft.
Mounted:
  kind: What it is.
  of: The name of its connection.
  name: For the result and the report.
  at: Along the shaft, from any zero that its elements share.
  designation: Of a bearing.
  seat: A diameter, or integral for teeth cut on the shaft.
  hub_length: Along the shaft.
  sliding: Whether this gear slides in and out of mesh.
  share: Of the power, at an output.
  force: As [along y, along z].
  thrust: Acts either way.
