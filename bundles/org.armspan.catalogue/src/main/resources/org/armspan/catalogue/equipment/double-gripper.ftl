<#-- {
  "title": "Double gripper",
  "use": "tool",
  "description": "Two parallel grippers on one bracket, each with its own centre point and output. The second is a further tool of the robot.",
  "parameters": [
    {"name": "opening", "label": "Opening", "unit": "mm", "default": 80, "range": [5, 300],
     "about": "The distance between the open fingers."},
    {"name": "finger_length", "label": "Finger length", "unit": "mm", "default": 70, "range": [20, 300],
     "about": "How far the fingers stand out from the gripper's body."},
    {"name": "finger_width", "label": "Finger width", "unit": "mm", "default": 24, "range": [8, 80],
     "about": "The width of each finger."},
    {"name": "angle", "label": "Angle between the two", "unit": "°", "default": 90, "range": [60, 180],
     "about": "The angle between the two grippers."}
  ]
} -->
<#assign half = angle / 2 depth = finger_width + 28>
<#assign hub = [0, 0, 25 + depth / 2]>
<#-- Each body begins far enough out to be clear of the other. -->
<#assign arm = [30, depth / 2 * cos(half) / sin(half) + 8]?max>
<#assign reach = arm + jawsHeight + 0.75 * finger_length>
<@tool tcp=along(hub, half, reach) density=ALUMINIUM grip="close">
  <@rod "adapter", 63, 0, 0, [0, 15], STEEL/>
  <@box "bracket", about(44), about(50), [15, hub[2]], GREY/>
  <@rod "bracket", depth, 0, about(52), hub[2], GREY/>
  <#list [1, -1] as way>
    <@moved hub, way * half>
      <@box "bracket", about(depth - 8), about(50), [0, arm], GREY/>
      <@jaws arm, opening, finger_length, finger_width, way?is_first?then("", "-b")/>
    </@moved>
  </#list>
</@tool>
<@side "b", along(hub, -half, reach), "close"/>
