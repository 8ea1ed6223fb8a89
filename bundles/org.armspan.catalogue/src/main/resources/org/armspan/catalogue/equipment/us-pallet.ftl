<#-- {
  "title": "US pallet",
  "use": "fixture",
  "description": "A wooden GMA pallet of 48 by 40 by 4¾ inches, or a stack of them. Its stringers have no notches, and its mass is an estimate.",
  "source": "Size, boards and stringers: oregonpallet.com/pages/pallet_info.",
  "parameters": [
    {"name": "stack", "label": "Pallets in the stack", "default": 1, "range": [1, 15],
     "about": "How many empty pallets lie on one another."}
  ]
} -->
<#assign wood = "#d2ab73" inch = 25.4>
<#assign board = 0.625 * inch tall = 4.75 * inch ends = [[-24 * inch, -18.5 * inch], [18.5 * inch, 24 * inch]]>
<@base/>
<@frame "top", [0, 0, tall * stack]/>
<@frame "corner", [-24 * inch, -20 * inch, tall * stack]/>
<@obstacle role="body" density=650>
  <#list 0..<stack as level>
    <@moved [0, 0, tall * level]>
      <#list ends + [-5, 0, 5]?map(x -> about(3.5 * inch, x * inch)) as x>
        <@box "bottom", x, about(40 * inch), [0, board], wood/>
      </#list>
      <#list [-19.3125, 0, 19.3125] as y>
        <@box "stringer", about(48 * inch), about(1.375 * inch, y * inch), [board, tall - board], "#b08a55"/>
      </#list>
      <#list ends + (-2..2)?map(i -> about(3.5 * inch, i * 6.75 * inch)) as x>
        <@box "deck", x, about(40 * inch), [tall - board, tall], wood/>
      </#list>
    </@moved>
  </#list>
</@obstacle>
