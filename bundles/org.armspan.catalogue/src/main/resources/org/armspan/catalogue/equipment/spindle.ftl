<#-- {
  "title": "Spindle",
  "use": "tool",
  "description": "A motor spindle with a cutter. Its centre point is the middle of the cutter's end.",
  "parameters": [
    {"name": "diameter", "label": "Motor diameter", "unit": "mm", "default": 100, "range": [50, 250],
     "about": "The diameter of the motor's housing."},
    {"name": "length", "label": "Motor length", "unit": "mm", "default": 260, "range": [120, 600],
     "about": "The length of the motor's housing."},
    {"name": "cutter_diameter", "label": "Cutter diameter", "unit": "mm", "default": 12, "range": [1, 200],
     "about": "The diameter of the cutter."},
    {"name": "cutter_length", "label": "Cutter length", "unit": "mm", "default": 50, "range": [5, 300],
     "about": "How far the cutter stands out. The tool centre point is at its end."},
    {"name": "mounting", "label": "Mounting", "choices": ["across", "in-line"],
     "about": "Whether the spindle lies across the flange's axis, or in line with it."}
  ]
} -->
<#assign across = mounting == "across">
<#assign rear = across?then([-length / 2, 0, 35 + [diameter, cutter_diameter]?max / 2], [0, 0, 20]) angle = across?then(90, 0)>
<@tool tcp=along(rear, angle, length + 55 + cutter_length) density=5000 outputs=["run"]>
  <@rod "adapter", diameter, 0, 0, [0, 20], STEEL/>
  <#if across>
    <@box "bracket", about(length / 2), about(diameter * 0.8), [20, rear[2]], GREY, 0.5/>
  </#if>
  <@moved rear, angle>
    <@rod "motor", diameter, 0, 0, [0, length], BLUE/>
    <@rod "nose", diameter * 0.65, 0, 0, [length, length + 25], STEEL/>
    <@rod "collet", diameter * 0.35, 0, 0, [length + 25, length + 55], DARK/>
    <@rod "cutter", cutter_diameter, 0, 0, [length + 55, length + 55 + cutter_length], YELLOW/>
  </@moved>
</@tool>
