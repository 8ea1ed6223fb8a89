<#-- {
  "title": "Table",
  "use": "fixture",
  "description": "A steel table on four legs.",
  "parameters": [
    {"name": "length", "label": "Length", "unit": "mm", "default": 1200, "range": [200, 6000],
     "about": "The length of the top, along x."},
    {"name": "width", "label": "Width", "unit": "mm", "default": 800, "range": [200, 3000],
     "about": "The width of the top, along y."},
    {"name": "height", "label": "Height", "unit": "mm", "default": 800, "range": [200, 1500],
     "about": "The height of the top above the floor."}
  ]
} -->
<#assign x = length / 2 - 50 y = width / 2 - 50>
<@base/>
<@frame "top", [0, 0, height]/>
<@obstacle "body">
  <@box "top", about(length), about(width), [height - 20, height], STEEL/>
  <#list [-1, 1] as way>
    <@box "apron", [-x, x], about(40, way * y), [height - 80, height - 20], BLUE, 0.2/>
    <@box "apron", about(40, way * x), [-y, y], [height - 80, height - 20], BLUE, 0.2/>
    <#list [-1, 1] as other>
      <@box "leg", about(60, way * x), about(60, other * y), [0, height - 20], BLUE, 0.2/>
    </#list>
  </#list>
</@obstacle>
