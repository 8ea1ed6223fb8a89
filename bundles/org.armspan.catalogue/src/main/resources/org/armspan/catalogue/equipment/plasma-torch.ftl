<#-- {
  "title": "Plasma torch",
  "use": "tool",
  "description": "A straight cutting torch in an angled holder. Its centre point lies in front of the nozzle by the stand-off.",
  "parameters": [
    {"name": "length", "label": "Length", "unit": "mm", "default": 250, "range": [150, 500],
     "about": "The length of the torch."},
    {"name": "diameter", "label": "Diameter", "unit": "mm", "default": 45, "range": [25, 70],
     "about": "The diameter of the torch's body."},
    {"name": "angle", "label": "Holder angle", "unit": "°", "default": 30, "range": [0, 90],
     "about": "The angle between the torch and the flange's axis."},
    {"name": "stand_off", "label": "Stand-off", "unit": "mm", "default": 4, "range": [1, 20],
     "about": "How far in front of the nozzle the tool centre point lies."}
  ]
} -->
<#assign clamp = [0, 0, 110]>
<@tool tcp=along(clamp, angle, length - 60 + stand_off) density=3500 outputs=["arc"]>
  <@rod "mount", 76, 0, 0, [0, 30], DARK/>
  <@box "holder", about(36), about(36), [30, 110], GREY/>
  <@moved clamp, angle>
    <@rod "holder", diameter + 18, 0, 0, about(44), GREY/>
    <@rod "body", diameter, 0, 0, [-60, length - 105], BLUE/>
    <@rod "nozzle", diameter * 0.7, 0, 0, [length - 105, length - 75], COPPER/>
    <@rod "nozzle", diameter * 0.35, 0, 0, [length - 75, length - 60], COPPER/>
  </@moved>
</@tool>
