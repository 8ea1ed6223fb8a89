<#-- {
  "title": "Two-finger gripper",
  "use": "tool",
  "description": "A parallel gripper. Its centre point is between the fingers, a quarter of their length from their tips.",
  "parameters": [
    {"name": "opening", "label": "Opening", "unit": "mm", "default": 80, "range": [5, 600],
     "about": "The distance between the open fingers."},
    {"name": "finger_length", "label": "Finger length", "unit": "mm", "default": 70, "range": [20, 400],
     "about": "How far the fingers stand out from the gripper's body."},
    {"name": "finger_width", "label": "Finger width", "unit": "mm", "default": 24, "range": [8, 120],
     "about": "The width of each finger."}
  ]
} -->
<@tool tcp=pose([0, 0, 15 + jawsHeight + 0.75 * finger_length]) density=ALUMINIUM grip="close">
  <@rod "adapter", 63, 0, 0, [0, 15], STEEL/>
  <@jaws 15, opening, finger_length, finger_width/>
</@tool>
