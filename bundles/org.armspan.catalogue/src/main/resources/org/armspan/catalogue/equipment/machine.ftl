<#-- {
  "title": "Machine with a door",
  "use": "fixture",
  "description": "A machine tool with a table inside, and a sliding door in its front, which faces −y.",
  "parameters": [
    {"name": "width", "label": "Width", "unit": "mm", "default": 2600, "range": [900, 8000],
     "about": "The width of the side that has the door."},
    {"name": "depth", "label": "Depth", "unit": "mm", "default": 1600, "range": [700, 5000],
     "about": "The size from the door to the back."},
    {"name": "height", "label": "Height", "unit": "mm", "default": 2100, "range": [1200, 4000],
     "about": "The height of the housing."},
    {"name": "table_height", "label": "Table height", "unit": "mm", "default": 950, "range": [400, 1500],
     "about": "The height of the table inside above the floor."},
    {"name": "door_width", "label": "Door width", "unit": "mm", "default": 800, "range": [300, 3000],
     "about": "The width of the door's opening."},
    {"name": "door_height", "label": "Door height", "unit": "mm", "default": 950, "range": [300, 2500],
     "about": "The height of the door's opening."},
    {"name": "door", "label": "Door at the start", "choices": ["shut", "open"],
     "about": "Whether the door is shut or open when a program begins."}
  ]
} -->
<#assign sill = table_height - 100 front = -depth / 2>
<#assign lintel = sill + door_height half = door_width / 2>
<#if door_width gt width - 500>
  <#stop "a door of ${door_width} mm needs a width of ${door_width + 500} mm">
<#elseif lintel gt height - 100>
  <#stop "a door of ${door_height} mm, which begins 100 mm below the table, needs a height of ${lintel + 100} mm">
</#if>
<#-- The chamber is 100 mm wider than the door on each side, and takes two thirds of the depth. -->
<#assign back = front + depth * 2 / 3 chamber = half + 100 leaf = half + 30>
<#assign middle = (front + back) / 2 + 20 panel = [half + 60, [half + 400, width / 2 - 20]?min]>
<@base ["door_open", "start"], ["door_is_open", "door_is_shut", "finished"]/>
<@frame "top", [0, middle, table_height]/>
<@frame "doorway", [0, front, (sill + lintel) / 2]/>
<#assign travel = door_width + 60>
<@frame role="door" at=[0, front, sill] axis=driven([-1, 0, 0], travel, (door == "open")?then(travel, 0))/>
<@device "door", '"axis": "door", "output": "door_open", "off": 0, "on": ${travel}, "seconds": 3, "inputs": {"on": "door_is_open", "off": "door_is_shut"}'/>
<@device "cycle", '"output": "start", "seconds": 60, "closes": ["door"], "finishes": "base", "inputs": {"done": "finished"}'/>
<@obstacle role="body" density=600>
  <@box "plinth", about(width - 60), about(depth - 60), [0, 100], DARK/>
  <@box "bed", about(width), about(depth), [100, sill], WHITE/>
  <@box "back", about(2 * chamber), [back, depth / 2], [sill, lintel], "#9aa1a9"/>
  <@box "roof", about(width), about(depth), [lintel, height], WHITE, 0.3/>
  <#list [-1, 1] as way>
    <@box "side", [way * chamber, way * width / 2], about(depth), [sill, lintel], WHITE/>
    <@box "jamb", [way * half, way * chamber], [front, front + 40], [sill, lintel], WHITE/>
  </#list>
  <@box "table", about(door_width * 0.8), about((back - front) * 0.55, middle), [sill, table_height], GREY, 10/>
  <@box "track", [-door_width - 60 - leaf, leaf], [front - 45, front], [lintel + 35, lintel + 70], DARK/>
  <@box "panel", panel, [front - 60, front], [sill + door_height * 0.3, lintel], DARK/>
  <@box "screen", [panel[0] + 25, panel[1] - 25], [front - 64, front - 60], [sill + door_height * 0.62, lintel - 30], "#7fb7dd"/>
</@obstacle>
<@obstacle role="leaf" within="door" density=800>
  <#assign y = [-40, -5] low = door_height * 0.25 high = door_height * 0.85>
  <@box "leaf", [-leaf, leaf], y, [-30, low], BLUE/>
  <@box "leaf", [-leaf, leaf], y, [high, door_height + 30], BLUE/>
  <#list [-1, 1] as way>
    <@box "leaf", [way * (leaf - 110), way * leaf], y, [low, high], BLUE/>
  </#list>
  <@box "window", about(2 * leaf - 220), [-28, -18], [low, high], GLASS, 3/>
  <@box "handle", about(24, leaf - 55), [-70, -40], about(door_height * 0.35, door_height * 0.55), STEEL/>
</@obstacle>
