<#-- {
  "title": "Headstock and tailstock",
  "use": "fixture",
  "description": "A positioner with one level axis, along x. The work is held between its two faceplates.",
  "parameters": [
    {"name": "span", "label": "Span", "unit": "mm", "default": 1500, "range": [200, 8000],
     "about": "The distance between the plates of the headstock and the tailstock."},
    {"name": "height", "label": "Axis height", "unit": "mm", "default": 900, "range": [400, 2000],
     "about": "The height of the turning axis above the floor."},
    {"name": "diameter", "label": "Faceplate diameter", "unit": "mm", "default": 500, "range": [150, 2000],
     "about": "The diameter of the plates that hold the fixture."}
  ]
} -->
<#if diameter / 2 gt height - 150>
  <#stop "faceplates of ${diameter} mm need an axis height of ${diameter / 2 + 150} mm">
</#if>
<#assign half = span / 2 stock = [240, diameter * 0.6]?max>
<@base/>
<@frame role="turn" at=[0, 0, height] axis='"direction": [1, 0, 0], "type": "turn", "limits": [-360, 360], "speed": 90, "acceleration": 180'/>
<@frame role="face" at=[-half, 0, 0] within="turn" turn=[0, 90, 0]/>
<@obstacle "body">
  <@box "beam", about(span + 160), about(stock), [0, 100], GREY, 0.15/>
  <#list [-1, 1] as way>
    <#assign x = [way * (half + 80), way * (half + way?is_first?then(400, 280))]>
    <@box "foot", x, about(stock + 300), [0, 30], GREY/>
    <@box "stock", x, about(stock), [30, height + stock / 2], BLUE, 0.12/>
  </#list>
  <@rod "motor", 150, [-half - 400, -half - 600], 0, height, DARK, 0.5/>
</@obstacle>
<#-- Each shaft overlaps its stock, so the two count as the axis's bearing. -->
<@obstacle "faceplates", "turn">
  <#list [-1, 1] as way>
    <@moved [way * half, 0, 0], (-way * 90)>
      <@rod "shaft", 110, 0, 0, [-100, -30], DARK/>
      <@face diameter/>
    </@moved>
  </#list>
</@obstacle>
