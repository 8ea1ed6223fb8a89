<#-- {
  "title": "Fence",
  "use": "fixture",
  "description": "Posts and panels on up to four sides of a rectangle. The first side faces −y and has the gate, which opens outwards.",
  "parameters": [
    {"name": "length", "label": "Length", "unit": "mm", "default": 5000, "range": [500, 40000],
     "about": "The length of the side that runs along x."},
    {"name": "depth", "label": "Depth", "unit": "mm", "default": 4000, "range": [500, 40000],
     "about": "The length of the sides that run along y."},
    {"name": "height", "label": "Height", "unit": "mm", "default": 2000, "range": [800, 3500],
     "about": "The height of the panels' top above the floor."},
    {"name": "sides", "label": "Sides", "default": 4, "range": [1, 4],
     "about": "How many sides of the rectangle are fenced."},
    {"name": "gate_width", "label": "Gate width", "unit": "mm", "default": 1000, "range": [500, 3000],
     "about": "The width of the gate's opening."},
    {"name": "gate_at", "label": "Gate from the corner", "unit": "mm", "default": 500, "range": [0, 39500],
     "about": "How far along its side the gate is."},
    {"name": "gate", "label": "Gate", "choices": ["shut", "open", "none"],
     "about": "Whether there is a gate, and how it stands."}
  ]
} -->
<#assign gated = gate != "none">
<#if gated && gate_at + gate_width gt length>
  <#stop "a gate of ${gate_width} mm, ${gate_at} mm from the corner, needs a length of ${gate_at + gate_width} mm">
</#if>
<#macro post x>
  <@box "post", about(50, x), about(50), [0, height], YELLOW, 0.15/>
</#macro>
<#macro panel x colour>
  <@box "mesh", x, about(8), [0, height], GLASS, 0.03/>
  <#list [15, height - 15] as z>
    <@box "bar", x, about(20), about(30, z), colour, 0.2/>
  </#list>
</#macro>
<#-- Panels of at most 1500 mm, each with the post at its end. -->
<#macro run from to>
  <#local count = ((to - from - 1) / 1500)?ceiling>
  <#list 0..<count as i>
    <#local x = [from + (to - from) * i / count, from + (to - from) * (i + 1) / count]>
    <@panel x, DARK/>
    <@post x[1]/>
  </#list>
</#macro>
<#-- A single side runs through the origin. More sides stand around it. -->
<#assign x = length / 2 y = (sides == 1)?then(0, depth / 2)>
<@base/>
<@obstacle "body">
  <@moved [-x, -y, 0]>
    <#if sides lt 4><@post 0/></#if>
    <#if gated>
      <@run 0, gate_at/>
      <@post gate_at + gate_width/>
      <@run gate_at + gate_width, length/>
    <#else>
      <@run 0, length/>
    </#if>
  </@moved>
  <#list [[x, -y, 0], [x, y, 0], [-x, y, 0]][0..*sides - 1] as corner>
    <@moved corner, 0, 90 * corner?counter>
      <@run 0, corner?is_odd_item?then(depth, length)/>
    </@moved>
  </#list>
  <#if gated>
    <@moved [gate_at - x, -y, 0], 0, (gate == "open")?then(-90, 0)>
      <@panel [25, gate_width - 25], RED/>
      <#list [40, gate_width - 40] as at>
        <@box "stile", about(30, at), about(24), [0, height], RED, 0.2/>
      </#list>
      <@box "lock", [gate_width - 190, gate_width - 55], about(50), about(120, height / 2), DARK, 0.2/>
    </@moved>
  </#if>
</@obstacle>
