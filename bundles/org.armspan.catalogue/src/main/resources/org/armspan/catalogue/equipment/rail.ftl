<#-- {
  "title": "Rail",
  "use": "carrier",
  "description": "A floor track along x, whose carriage is an external axis. A robot stands on the carriage.",
  "parameters": [
    {"name": "travel", "label": "Travel", "unit": "mm", "default": 3000, "range": [200, 30000],
     "about": "How far the carriage can move."},
    {"name": "width", "label": "Width", "unit": "mm", "default": 700, "range": [200, 2500],
     "about": "The width of the rail."},
    {"name": "height", "label": "Height", "unit": "mm", "default": 350, "range": [200, 900],
     "about": "The height of the robot's base above the floor."}
  ]
} -->
<#assign ends = [-width / 2 - 120, travel + width / 2 + 120] bed = height - 110>
<#assign sleepers = (size(ends) / 1000)?ceiling + 1>
<@base/>
<@frame role="slide" at=[0, 0, 0] axis='"type": "slide", "limits": [0, ${travel}], "speed": 1500, "acceleration": 2000'/>
<@frame "mount", [0, 0, height], "slide"/>
<@obstacle "body">
  <#list 0..<sleepers as i>
    <@box "sleeper", about(140, spread([ends[0] + 70, ends[1] - 70], sleepers, i)), about(width + 120), [0, 25], DARK/>
  </#list>
  <#list [-0.35, 0.35] as y>
    <@box "beam", ends, about(width * 0.2, y * width), [25, bed], GREY, 0.2/>
    <@box "guide", [ends[0] + 40, ends[1] - 40], about(24, y * width), [bed, bed + 45], STEEL/>
  </#list>
  <#list [ends[0] + 20, ends[1] - 20] as x>
    <@box "stop", about(40, x), about(width * 0.9), [bed, bed + 60], YELLOW/>
  </#list>
</@obstacle>
<#-- The blocks overlap the guides, so the two count as the axis's bearing. -->
<@obstacle "carriage", "slide">
  <@box "plate", about(width), about(width), [height - 35, height], BLUE/>
  <#list [-0.35, 0.35] as y>
    <@box "block", about(width * 0.9), about(56, y * width), [bed + 30, height - 35], DARK/>
  </#list>
</@obstacle>
