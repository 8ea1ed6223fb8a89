<#-- {
  "title": "MIG/MAG torch",
  "use": "tool",
  "description": "A welding torch with a bent neck. Its centre point is the end of the wire, which has no shape.",
  "parameters": [
    {"name": "length", "label": "Length to the bend", "unit": "mm", "default": 270, "range": [200, 600],
     "about": "The length from the flange to the bend of the neck."},
    {"name": "angle", "label": "Bend", "unit": "°", "default": 45, "range": [0, 60],
     "about": "The angle by which the neck is bent."},
    {"name": "neck", "label": "Length after the bend", "unit": "mm", "default": 130, "range": [80, 300],
     "about": "The length of the torch after the bend."},
    {"name": "nozzle_diameter", "label": "Nozzle diameter", "unit": "mm", "default": 20, "range": [12, 32],
     "about": "The outer diameter of the gas nozzle."},
    {"name": "stick_out", "label": "Stick-out", "unit": "mm", "default": 15, "range": [5, 40],
     "about": "How far the wire stands out of the nozzle. The tool centre point is at its end."}
  ]
} -->
<@tool tcp=along([0, 0, length], angle, neck + stick_out) density=4500 outputs=["arc"]>
  <@rod "mount", 76, 0, 0, [0, 70], DARK/>
  <@rod "body", 46, 0, 0, [70, 170], BLUE/>
  <@rod "neck", 18, 0, 0, [170, length], STEEL/>
  <@ball "neck", 18, [0, 0, length], STEEL/>
  <@moved [0, 0, length], angle>
    <@rod "neck", [18, nozzle_diameter]?min, 0, 0, [0, neck - 65], STEEL/>
    <@rod "nozzle", nozzle_diameter, 0, 0, [neck - 65, neck], COPPER/>
  </@moved>
</@tool>
