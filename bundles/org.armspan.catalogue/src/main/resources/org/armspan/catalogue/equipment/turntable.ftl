<#-- {
  "title": "Turntable",
  "use": "fixture",
  "description": "A positioner with one upright axis. The work stands on its plate.",
  "parameters": [
    {"name": "diameter", "label": "Diameter", "unit": "mm", "default": 1000, "range": [200, 4000],
     "about": "The diameter of the plate that turns."},
    {"name": "height", "label": "Height", "unit": "mm", "default": 700, "range": [250, 1500],
     "about": "The height of the plate above the floor."}
  ]
} -->
<@base/>
<@frame role="turn" at=[0, 0, height] axis='"type": "turn", "limits": [-360, 360], "speed": 90, "acceleration": 180'/>
<@frame "top", [0, 0, 0], "turn"/>
<@obstacle "body">
  <@box "foot", about(diameter * 0.7), about(diameter * 0.7), [0, 25], GREY/>
  <@rod "housing", diameter * 0.5, 0, 0, [25, height - 90], BLUE, 0.2/>
  <@rod "motor", 90, 0, [-diameter * 0.2, -diameter * 0.25 - 120], (height - 65) / 2, DARK/>
</@obstacle>
<#-- The shaft overlaps the housing, so the two count as the axis's bearing. -->
<@obstacle "plate", "turn">
  <@rod "shaft", diameter * 0.3, 0, 0, [-100, -30], DARK/>
  <@face diameter/>
</@obstacle>
