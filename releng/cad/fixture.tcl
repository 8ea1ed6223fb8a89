# Writes a fixture plate for the tests, in millimetres: fixture.step, and the same as fixture.stl.
# It is 300 by 200 by 20, with corners of radius 15. Its top has four holes of diameter 10, a counterbore,
# a slot and a boss. The hole at the left front has odd coordinates, which no grid would find.
pload MODELING XDE OCAF

# Cuts or adds an upright cylinder.
proc round {operation x y z radius height} {
  global plate tool
  pcylinder tool $radius $height
  ttranslate tool $x $y $z
  $operation plate plate tool
}

profile outline F 15 0 X 270 C 15 90 Y 170 C 15 90 X -270 C 15 90 Y -170 C 15 90
prism plate outline 0 0 20
foreach {x y} {50.37 40.21 250.37 40.21 50 160 250 160} {round bcut $x $y -1 5 22}
round bcut 150 160 -1 4.5 22
round bcut 150 160 12 9 10
round bfuse 200 100 20 16 25
profile slot O 0 0 -1 F 120 32 X 60 C 8 180 X -60 C 8 180
prism tool slot 0 0 22
bcut plate plate tool
unifysamedom fixture plate
NewDocument D BinXCAF
SetName D [XAddShape D fixture 0] fixture
WriteStep D fixture.step
incmesh fixture 0.05 -a 12
writestl fixture fixture.stl
