<#-- {
  "title": "Power chuck",
  "use": "fixture",
  "description": "A three-jaw chuck whose axis is z. Its jaws close on the part's diameter when its output is on.",
  "parameters": [
    {"name": "diameter", "label": "Diameter", "unit": "mm", "default": 250, "range": [100, 1000],
     "about": "The outer diameter of the chuck's body."},
    {"name": "part_diameter", "label": "Part diameter", "unit": "mm", "default": 60, "range": [20, 800],
     "about": "The diameter that the jaws close on."},
    {"name": "stroke", "label": "Stroke of a jaw", "unit": "mm", "default": 8, "range": [1, 50],
     "about": "How far each jaw moves when it opens."},
    {"name": "state", "label": "Jaws at the start", "choices": ["open", "closed"],
     "about": "Whether the jaws are open or closed when a program begins."}
  ]
} -->
<#if diameter lt part_diameter + 40>
  <#stop "a part of ${part_diameter} mm needs a diameter of ${part_diameter + 40} mm">
</#if>
<#assign height = 0.4 * diameter jaw = [0.12 * diameter, part_diameter]?min>
<@base ["close"], ["is_closed", "is_open"]/>
<@frame "face", [0, 0, height]/>
<@obstacle role="body" keys='"holds": true'>
  <@rod "body", diameter, 0, 0, [0, height], STEEL/>
</@obstacle>
<#list 1..3 as n>
  <@frame role="slide${n}" at=[0, 0, height] axis=driven([-1, 0, 0], stroke, (state == "closed")?then(stroke, 0)) turn=[0, 0, 120 * (n - 1)]/>
  <#-- The jaws move as one, so only the first reports. -->
  <#assign reports = n?is_first?then(', "inputs": {"on": "is_closed", "off": "is_open"}', "")>
  <@device "slide${n}", '"axis": "slide${n}", "output": "close", "off": 0, "on": ${stroke}, "seconds": 1' + reports/>
  <@obstacle role="jaw${n}" within="slide${n}">
    <@box "jaw", [part_diameter / 2 + stroke, diameter / 2 + stroke], about(jaw), [0.5, 0.12 * diameter], DARK/>
  </@obstacle>
</#list>
