<#-- {
  "title": "Two-axis positioner",
  "use": "fixture",
  "description": "A positioner that tilts about y and turns its plate. The plate's top lies on the tilting axis.",
  "parameters": [
    {"name": "diameter", "label": "Plate diameter", "unit": "mm", "default": 700, "range": [250, 2500],
     "about": "The diameter of the plate that turns."},
    {"name": "height", "label": "Height", "unit": "mm", "default": 900, "range": [450, 2000],
     "about": "The height of the level plate above the floor."},
    {"name": "tilt", "label": "Tilt either way", "unit": "°", "default": 110, "range": [10, 135],
     "about": "How far the plate can tilt to each side."}
  ]
} -->
<#if diameter / 2 gt height - 150>
  <#stop "a plate of ${diameter} mm needs a height of ${diameter / 2 + 150} mm to tilt">
</#if>
<#assign arm = diameter / 2 + 50 wide = [160, diameter * 0.3, 400]?sort[1]>
<@base/>
<@frame role="tilt" at=[0, 0, height] axis='"type": "turn", "direction": [0, 1, 0], "limits": [${-tilt}, ${tilt}], "speed": 60, "acceleration": 120'/>
<@frame role="turn" at=[0, 0, 0] within="tilt" axis='"type": "turn", "limits": [-360, 360], "speed": 90, "acceleration": 180'/>
<@frame "top", [0, 0, 0], "turn"/>
<@obstacle "body">
  <@box "foot", about(wide + 400), about(2 * arm + 560), [0, 40], GREY, 0.5/>
  <#list [-1, 1] as way>
    <@box "cheek", about(wide + 100), [way * (arm + 100), way * (arm + 260)], [40, height + 110], BLUE, 0.15/>
  </#list>
  <@rod "motor", 140, 0, [-arm - 260, -arm - 430], height, DARK, 0.5/>
</@obstacle>
<#-- Each shaft overlaps its housing, so the two count as an axis's bearing. -->
<@obstacle "cradle", "tilt">
  <@box "beam", about(wide), about(2 * arm), [-220, -90], YELLOW, 0.2/>
  <#list [-1, 1] as way>
    <@box "arm", about(wide), [way * arm, way * (arm + 50)], [-220, 70], YELLOW, 0.5/>
    <@rod "shaft", 110, 0, [way * (arm + 50), way * (arm + 120)], 0, DARK/>
  </#list>
</@obstacle>
<@obstacle "plate", "turn">
  <@rod "shaft", 130, 0, 0, [-100, -30], DARK/>
  <@face diameter/>
</@obstacle>
