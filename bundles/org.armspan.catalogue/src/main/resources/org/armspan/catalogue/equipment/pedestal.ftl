<#-- {
  "title": "Pedestal",
  "use": "carrier",
  "description": "A steel column with a plate at each end. A robot stands on its top.",
  "parameters": [
    {"name": "height", "label": "Height", "unit": "mm", "default": 500, "range": [100, 3000],
     "about": "The height of the robot's base above the floor."},
    {"name": "width", "label": "Width", "unit": "mm", "default": 500, "range": [120, 2500],
     "about": "The width of the plate that the robot stands on."},
    {"name": "column", "label": "Column", "choices": ["round", "square"],
     "about": "The column's cross-section."}
  ]
} -->
<#assign plate = [12, width / 20, 40]?sort[1] foot = width * 1.3>
<@base/>
<@frame "mount", [0, 0, height]/>
<@obstacle "body">
  <@box "foot", about(foot), about(foot), [0, plate], GREY/>
  <#if column == "round">
    <@rod "column", width * 0.75, 0, 0, [plate, height - plate], BLUE, 0.12/>
  <#else>
    <@box "column", about(width * 0.7), about(width * 0.7), [plate, height - plate], BLUE, 0.12/>
  </#if>
  <@box "plate", about(width), about(width), [height - plate, height], GREY/>
  <#list [-0.42, 0.42] as x>
    <#list [-0.42, 0.42] as y>
      <@rod "anchor", plate * 1.2, x * foot, y * foot, [plate, plate * 1.4], STEEL/>
    </#list>
  </#list>
</@obstacle>
